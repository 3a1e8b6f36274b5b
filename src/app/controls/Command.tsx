import type { ReactNode } from 'react';

/** Lines break only between flags. A click or the focus selects the whole command. */
export function Command({ command }: { command: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/useSemanticElements: a textarea would break a flag after its hyphens
    <div
      key={command}
      className="text-to-copy command"
      role="textbox"
      aria-label="Command"
      aria-readonly
      tabIndex={0}
      translate="no"
      onFocus={({ currentTarget }) => getSelection()?.selectAllChildren(currentTarget)}
    >
      {command.split(/(?<= )(?=["']?--)/).map((flag, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the flags of one command never change
        <span key={index}>{flag}</span>
      ))}
    </div>
  );
}
