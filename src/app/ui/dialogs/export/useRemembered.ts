import { create } from 'zustand';

const useChoices = create<Readonly<Record<string, unknown>>>(() => ({}));

/** Like `useState`, but the value outlasts its tab and the dialog, until the page is loaded again. */
export function useRemembered<Value>(key: string, initial: Value): [Value, (value: Value) => void] {
  const value = useChoices((choices) => choices[key] as Value | undefined);
  return [value ?? initial, (chosen) => useChoices.setState({ [key]: chosen })];
}
