import { FolderOpen } from 'lucide-react';
import { type DragEvent as DropEvent, type ClipboardEvent as PasteEvent, type ReactNode, useRef } from 'react';
import type { Control } from '../../../config/models/controls.ts';
import type { ModelSettings } from '../../../config/models/registry.ts';
import { isShortList } from '../../../config/values/weightList.ts';
import { IconButton } from '../../controls/IconButton.tsx';
import { itemLabelOf, labelOf } from '../../controls/labelOf.tsx';
import { SettingInput } from '../../controls/SettingInput.tsx';
import { Slider } from '../../controls/Slider.tsx';
import { openList, pasteList } from '../../state/listActions.ts';
import { changeSettings } from '../../state/settingActions.ts';
import { useApp } from '../../state/store.ts';
import { withChosenFile } from '../openFile.ts';

type ListControl = Extract<Control<ModelSettings>, { type: 'list' }>;

function OpenListButton({ name }: Pick<ListControl, 'name'>): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const openChosen = withChosenFile((file) => openList(name, file));
  return (
    <>
      <IconButton icon={FolderOpen} label={`Open a file of ${name}`} onClick={() => input.current?.click()} />
      <input ref={input} type="file" hidden accept=".xlsx,.npy,.csv,.tsv,.txt,.dat" onChange={openChosen} />
    </>
  );
}

/** The field shows the values, and a short list has a slider for each. */
export function ListRow({ control }: { control: ListControl }): ReactNode {
  const { name, label, hint, scale, takesFiles } = control;
  const values = useApp((state) => state.settings[name] as readonly number[]);
  function paste(event: PasteEvent): void {
    const text = event.clipboardData.getData('text/plain');
    const hasCells = /[\t\r\n[{]|,.*,/.test(text.trim());
    if (!hasCells) return;
    event.preventDefault();
    pasteList(name, text);
  }
  function drop(event: DropEvent): void {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    // Anywhere else on the page, the file would be taken for a table.
    event.stopPropagation();
    openList(name, file);
  }
  const sliderOf = (value: number, index: number): ReactNode => {
    const [itemName, itemLabel] = itemLabelOf(control, index);
    const move = (moved: number): void => changeSettings({ [name]: values.with(index, moved) });
    return (
      <div key={itemName} className="list-item">
        {itemLabel}
        <Slider label={itemName} value={value} scale={scale} onChange={move} />
      </div>
    );
  };
  return (
    <SettingInput
      name={name}
      label={labelOf(label)}
      hint={hint}
      isList
      extra={takesFiles && <OpenListButton name={name} />}
      onPaste={paste}
      onDrop={drop}
    >
      {isShortList(values) && values.map(sliderOf)}
    </SettingInput>
  );
}
