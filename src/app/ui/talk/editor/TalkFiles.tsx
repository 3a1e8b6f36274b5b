/** The editor's foot: the ways in which a talk comes and goes. */

import { Play } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { Talk } from '../../../../config/talks/talk.ts';
import { EMPTY_TALK } from '../../../../config/talks/talk.ts';
import { IconButton } from '../../../controls/IconButton.tsx';
import { TextToCopy } from '../../../controls/TextToCopy.tsx';
import { htmlFileOf, jsonFileOf } from '../../../export/talkFiles.ts';
import { offerTalk, showDraft } from '../../../state/draftActions.ts';
import { linkToTalk } from '../../../state/links.ts';
import { saveTask, useJob } from '../../dialogs/export/useJob.tsx';
import { localAddressNote } from '../../localAddress.ts';
import { openChosenFile } from '../../openFile.ts';

export function TalkFiles({ talk, selected }: { talk: Talk; selected: number }): ReactNode {
  const { run, isRunning, report } = useJob();
  const input = useRef<HTMLInputElement>(null);
  const [uncopied, setUncopied] = useState<{ talk: Talk; link: string }>();
  async function copyLink(): Promise<{ text: string }> {
    const link = linkToTalk(talk);
    try {
      await navigator.clipboard.writeText(link);
    } catch {
      setUncopied({ talk, link });
      return { text: `Copy this link. It holds the whole talk. ${localAddressNote()}` };
    }
    return { text: `Link copied. It holds the whole talk, without any later change. ${localAddressNote()}` };
  }
  const actions = {
    'Copy link': () => run(copyLink),
    'Save JSON': () => run(saveTask(async () => jsonFileOf(talk))),
    'Save HTML': () => run(saveTask(({ signal }) => htmlFileOf(talk, signal))),
    'New talk': () => offerTalk(EMPTY_TALK),
  };
  const hasSlides = talk.slides.length > 0;
  return (
    <div className="talk-files">
      <fieldset className="row" disabled={isRunning}>
        {hasSlides && (
          <>
            <IconButton icon={Play} label="Show the talk" className="solid" worded onClick={() => showDraft(1)} />
            {selected > 1 && (
              <button type="button" className="outlined" onClick={() => showDraft(selected)}>
                {`From slide ${selected}`}
              </button>
            )}
            <span />
            {Object.entries(actions).map(([label, act]) => (
              <button key={label} type="button" className="outlined" onClick={act}>
                {label}
              </button>
            ))}
          </>
        )}
        <button type="button" className="outlined" onClick={() => input.current?.click()}>
          Open a talk
        </button>
        <input ref={input} type="file" accept=".json,.html" hidden onChange={openChosenFile} />
      </fieldset>
      {report}
      {uncopied?.talk === talk && <TextToCopy label="Link" text={uncopied.link} hasFocus />}
    </div>
  );
}
