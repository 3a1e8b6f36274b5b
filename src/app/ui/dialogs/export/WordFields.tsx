/** The fields for a figure's title, labels and caption. */

import { RotateCcw } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { type OfferedWords, offeredText, type TypedWords } from '../../../../formats/figure/words.ts';
import { IconButton } from '../../../controls/IconButton.tsx';
import { hasTypedWords, typeLabel, typeWords, useEarlierWords, useTypedWords } from './store.ts';

interface Field {
  readonly name: string;
  readonly typed: string | undefined;
  readonly offered: string;
  readonly hasLines?: boolean;
  /** Without a text, the field goes back to what is offered. */
  onType(text: string | undefined): void;
}

interface Props {
  offered: OfferedWords | undefined;
  hasCaption: boolean;
  onCaptionTyped(): void;
}

function WordField({ name, typed, offered, hasLines, onType }: Field): ReactNode {
  const id = useId();
  const shared = {
    id,
    value: typed ?? offered,
    placeholder: 'None',
    autoComplete: 'off',
    onChange: ({ target }: { target: { value: string } }) => onType(target.value),
  };
  return (
    <>
      <label htmlFor={id}>{name}</label>
      {hasLines ? <textarea rows={3} {...shared} /> : <input type="text" {...shared} />}
      <IconButton
        icon={RotateCcw}
        label={`Reset: ${name}`}
        disabled={typed === undefined}
        onClick={() => onType(undefined)}
      />
    </>
  );
}

export function WordFields({ offered, hasCaption, onCaptionTyped }: Props): ReactNode {
  const words = useTypedWords();
  const { title, labels = {}, caption } = words;
  const earlier = useEarlierWords();
  const [isOpen, setOpen] = useState(hasTypedWords(words));
  const bringBack = (own: TypedWords): void => {
    typeWords(own);
    setOpen(true);
    if (own.caption) onCaptionTyped();
  };
  const fields: Field[] = [
    { name: 'Title', typed: title, offered: '', onType: (text) => typeWords({ title: text }) },
    ...(offered?.labels ?? []).map((label) => ({
      name: `Label for ${label.paneTitle}`,
      typed: labels[label.pane],
      offered: offeredText(label),
      onType: (text?: string) => typeLabel(label.pane, text),
    })),
    {
      name: hasCaption || !caption ? 'Caption text' : 'Caption text (off)',
      typed: caption,
      offered: (hasCaption && offered?.caption) || '',
      hasLines: true,
      onType(text) {
        typeWords({ caption: text });
        if (text !== undefined) onCaptionTyped();
      },
    },
  ];
  return (
    <>
      {earlier && (
        <div className="row">
          <span className="hint">
            The words that you typed belong to another picture, so this figure leaves them out.
          </span>
          <button type="button" className="outlined" onClick={() => bringBack(earlier)}>
            Use them here
          </button>
        </div>
      )}
      <details className="word-fields" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>Edit the title, labels and caption</summary>
        <div>
          {fields.map((field) => (
            <WordField key={field.hasLines ? 'caption' : field.name} {...field} />
          ))}
        </div>
        <p className="hint">Words are drawn as typed, with no TeX: for α, type α.</p>
      </details>
    </>
  );
}
