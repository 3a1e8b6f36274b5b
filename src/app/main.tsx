import '@fontsource-variable/inter/wght.css';
import 'katex/dist/katex.min.css';
import { followViews } from './views/lifecycle.ts';
import './ui/styles/base.css';
import './ui/styles/layout.css';
import './ui/styles/controls.css';
import './ui/styles/menus.css';
import './ui/styles/rowEditor.css';
import './ui/styles/tableEntries.css';
import './ui/styles/panes.css';
import './ui/styles/symbols.css';
import './ui/styles/unfolding.css';
import './ui/styles/dialogs.css';
import './ui/styles/export.css';
import './ui/styles/tableEditor.css';
import './ui/styles/cellChooser.css';
import './ui/styles/region.css';
import './ui/styles/talk.css';
import './ui/styles/talkEditor.css';
import './ui/styles/framing.css';
import './ui/styles/presenting.css';
import './ui/styles/forcedColours.css';
import './ui/styles/print.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { messageOf } from '../common/errors.ts';
import { readTalkOfPage } from './export/talkFiles.ts';
import { keepForOffline } from './offline.ts';
import { display } from './playback/display.ts';
import { followAddress } from './state/address.ts';
import { followDraft } from './state/draft.ts';
import { reportProblem } from './state/messageActions.ts';
import { followNotices } from './state/noticeTimer.ts';
import { followPreferences } from './state/preferences.ts';
import { followRegion } from './state/regionActions.ts';
import type { ProblemReport } from './state/store.ts';
import { followTable } from './state/tableHistory.ts';
import { followWelcome } from './state/welcome.ts';
import { App } from './ui/App.tsx';
import { ErrorBoundary } from './ui/ErrorBoundary.tsx';
import { keepFocusNearby } from './ui/focus.ts';
import { followHost } from './ui/guest.ts';

function render(): void {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <ErrorBoundary
        subject="The page"
        frame={(message) => (
          <main className="alone" data-status="error">
            {message}
          </main>
        )}
      >
        <App />
      </ErrorBoundary>
    </StrictMode>,
  );
}

/** Returns what is wrong with the talk of a saved HTML file, if anything is. */
function problemOfPage(): ProblemReport | undefined {
  try {
    readTalkOfPage();
  } catch (error) {
    return { title: 'The talk in this file was not opened.', messages: [messageOf(error)] };
  }
}

const problem = problemOfPage();
followPreferences();
followHost();
keepFocusNearby();
followDraft();
followAddress().then(() => {
  if (problem) reportProblem(problem);
  followNotices();
  followWelcome();
  followTable();
  followRegion();
  followViews();
  display.start();
  render();
  keepForOffline();
});

// Tells start.ts that the module has run, so the classic script is not needed.
document.documentElement.dataset.started = '';
