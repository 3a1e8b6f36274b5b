import '@fontsource-variable/inter/wght.css';
import './ui/styles/base.css';
import './ui/styles/layout.css';
import './ui/styles/controls.css';
import './ui/styles/panes.css';
import './ui/styles/dialogs.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { screen } from './playback/screen.ts';
import { followAddress } from './state/address.ts';
import { followPreferences } from './state/preferences.ts';
import { App } from './ui/App.tsx';

followPreferences();
followAddress();
screen.start();

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
