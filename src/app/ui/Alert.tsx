import type { ReactNode } from 'react';
import { Sentence } from '../controls/Sentence.tsx';

interface Props {
  title: string;
  sentences: readonly string[];
  /** Buttons, by their labels. */
  actions?: Record<string, () => void>;
  /** Nothing has failed. */
  isWarning?: boolean;
}

export function Alert({ title, sentences, actions = {}, isWarning }: Props): ReactNode {
  return (
    <div className={isWarning ? 'message advice' : 'message problem'} role="alert">
      <div>
        <b>
          <Sentence>{title}</Sentence>
        </b>
        {sentences.map((sentence) => (
          <p key={sentence}>
            <Sentence>{sentence}</Sentence>
          </p>
        ))}
      </div>
      {Object.entries(actions).map(([label, act], index) => (
        <button key={label} type="button" className={index === 0 ? 'solid' : 'outlined'} onClick={act}>
          {label}
        </button>
      ))}
    </div>
  );
}
