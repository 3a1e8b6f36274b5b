import {
  type ClipboardEventHandler,
  type ComponentProps,
  type DragEventHandler,
  type KeyboardEvent as KeyEvent,
  type ReactNode,
  useEffect,
  useId,
  useState,
} from 'react';
import { clamp } from '../../common/scalars.ts';
import { formatSetting, type Settings } from '../../config/settings/schema.ts';
import { enterSetting, forgetProblem } from '../state/settingActions.ts';
import { useApp } from '../state/store.ts';
import { CLICKER_KEYS } from './keyName.ts';
import { Sentence } from './Sentence.tsx';
import { useLeaveField } from './useLeaveField.ts';

interface SettingInputProps {
  name: keyof Settings;
  label: ReactNode;
  /** One line on what the setting does. */
  hint: string;
  /** A button beside the text. */
  extra?: ReactNode;
  /** A list's text runs over several lines. */
  isList?: boolean;
  onPaste?: ClipboardEventHandler;
  onDrop?: DragEventHandler;
  children?: ReactNode;
}

/** What fits into a line of a list's field, and the most lines that it takes. */
const [LIST_COLUMNS, MAX_LIST_ROWS] = [20, 4];

/** A text field for a setting, committed on Enter or on blur. Rejected text stays, with the reason. */
export function SettingInput({
  name,
  label,
  hint,
  extra,
  isList,
  onPaste,
  onDrop,
  children,
}: SettingInputProps): ReactNode {
  const id = useId();
  const value = useApp((state) => formatSetting(name, state.settings[name]));
  const problem = useApp((state) => state.fieldProblems[name]);
  const [draft, setDraft] = useState<{ text: string; over: string; refused?: boolean }>();
  const isRefusalCleared = draft?.refused && !problem;
  const pending = draft?.over === value && !isRefusalCleared ? draft : undefined;
  const commit = (): void =>
    pending && setDraft(enterSetting(name, pending.text) ? undefined : { ...pending, refused: true });
  // A phone shows so little of the panel that the message may lie below its edge.
  useEffect(() => {
    if (problem) document.getElementById(`${id}-hint`)?.scrollIntoView({ block: 'nearest' });
  }, [problem, id]);
  const onBlur = useLeaveField(commit);
  // With spaces, a list that runs over several lines breaks between its numbers.
  const text = pending?.text ?? (isList && value.length > LIST_COLUMNS ? value.replaceAll(':', ': ') : value);
  const field: ComponentProps<'input'> & ComponentProps<'textarea'> = {
    id,
    name,
    'aria-label': name,
    translate: 'no',
    autoComplete: 'off',
    autoCapitalize: 'off',
    spellCheck: false,
    value: text,
    'aria-invalid': Boolean(problem),
    'aria-describedby': `${id}-hint`,
    onChange: (event: { target: { value: string } }) => setDraft({ text: event.target.value, over: value }),
    onBlur,
    onPaste,
    onDrop,
    onKeyDown(event: KeyEvent<HTMLElement>) {
      const { key, currentTarget, nativeEvent } = event;
      // An input method (IME) has its own uses for Enter and Escape.
      if (nativeEvent.isComposing) return;
      if (key === 'Enter') event.preventDefault();
      // A presenter's clicker advances the run, which must then have the value that the field shows.
      if (key === 'Enter' || CLICKER_KEYS.includes(key)) commit();
      if (key !== 'Escape') return;
      setDraft(undefined);
      forgetProblem(name);
      setTimeout(() => currentTarget.blur());
    },
  };
  const rows = clamp(Math.ceil(text.length / LIST_COLUMNS), 1, MAX_LIST_ROWS);
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {isList ? <textarea rows={rows} {...field} /> : <input type="text" {...field} />}
      {extra}
      {children}
      <p id={`${id}-hint`} className={problem ? 'hint wrong' : 'hint'} role={problem ? 'alert' : undefined}>
        <Sentence>{problem ?? hint}</Sentence>
      </p>
    </div>
  );
}
