/** The code that puts the pictures on the screen into another page. */

import { type ReactNode, useEffect, useState } from 'react';
import { authoredSentence, framingParameters } from '../../../config/settings/framing.ts';
import { shortenedQuery, writeQuery } from '../../../config/settings/link.ts';
import { offeredControls } from '../../../config/settings/namedControls.ts';
import { readValue } from '../../../config/settings/read.ts';
import { longValueNoun } from '../../../config/settings/schema.ts';
import { escapeMarkup } from '../../../formats/data/markup.ts';
import { sampleText } from '../../../picture/captions/names.ts';
import { Choice } from '../../controls/Choice.tsx';
import { CopyField } from '../../controls/CopyField.tsx';
import { SentenceField } from '../../controls/SentenceField.tsx';
import { Switch } from '../../controls/Switch.tsx';
import { linkTo } from '../../state/links.ts';
import { pausedPictureQuery } from '../../state/pageQuery.ts';
import { useApp } from '../../state/store.ts';
import { pause } from '../../state/timeActions.ts';
import { ControlChooser } from '../ControlChooser.tsx';
import { localAddressNote } from '../localAddress.ts';
import { changeEmbedChoices, useEmbedChoices } from './store.ts';

const EXTENTS = [
  ['picture', 'The pictures alone'],
  ['app', 'The whole app'],
] as const;
const HEIGHTS = { picture: 520, app: 700 };

/** A link has no quote in it, and its ampersands are easier to edit as they are. */
const frameCode = (link: string, title: string, height: number): string =>
  `<iframe src="${link}" title="${escapeMarkup(title)}" width="100%" height="${height}" style="border: 0" allow="fullscreen; clipboard-write; screen-wake-lock"></iframe>`;

export function Embed(): ReactNode {
  const [state] = useState(useApp.getState);
  useEffect(pause, []);
  const { settings, playhead } = state;
  const { extent, caption, controls, plays } = useEmbedChoices();
  const chosen = controls.filter((name) => offeredControls(settings).includes(name));
  const framing = { caption: caption || undefined, namedControls: extent === 'picture' ? chosen : undefined };
  const picture = plays ? writeQuery(settings, undefined, state).slice(1) : pausedPictureQuery(state);
  const query = `?${[picture, ...framingParameters(framing, settings)].join('&')}`;
  const captionReading = readValue('caption', caption, authoredSentence);
  const tooLong = `This ${longValueNoun(settings)} is too long for a link. Add the picture to a talk, and put the talk’s HTML file in your frame.`;
  const refusal = 'message' in captionReading ? captionReading.message : shortenedQuery(query) !== query && tooLong;
  const link = linkTo(query);
  return (
    <div className="group">
      <Choice
        label="What the frame shows"
        value={extent}
        options={EXTENTS}
        onChange={(changed) => changeEmbedChoices({ extent: changed })}
        bare
      />
      {extent === 'picture' && (
        <ControlChooser
          settings={settings}
          chosen={chosen}
          onChange={(names) => changeEmbedChoices({ controls: names })}
        />
      )}
      <SentenceField label="Caption" text={caption} onChange={(text) => changeEmbedChoices({ caption: text })} />
      <Switch
        label="Play the run from its start"
        checked={plays}
        onChange={(on) => changeEmbedChoices({ plays: on })}
      />
      {refusal ? (
        <p className="hint wrong" role="alert">
          {refusal}
        </p>
      ) : (
        <>
          <CopyField
            label="Embed code"
            text={frameCode(link, sampleText(settings, playhead.step), HEIGHTS[extent])}
            buttonLabel="Copy embed code"
            notes={['Paste this into the HTML of your page.', 'Copied. Paste it into the HTML of your page.']}
          />
          <p className="hint">
            <a href={link} target="_blank" rel="noreferrer">
              Try it in a new tab.
            </a>
            <span>{` ${localAddressNote()}`}</span>
          </p>
        </>
      )}
    </div>
  );
}
