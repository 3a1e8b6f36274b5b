import { strToU8, zipSync } from 'fflate';

/** The least .xlsx file that holds these rows. Its first sheet is hidden, and the rows are in the second. */
export const workbook = (rows, options = { level: 1 }) =>
  zipSync(
    {
      'xl/workbook.xml': strToU8(
        '<workbook><sheets><sheet state="hidden" r:id="a"/><sheet r:id="b"/></sheets></workbook>',
      ),
      'xl/_rels/workbook.xml.rels': strToU8(
        `<Relationships>${['a', 'b'].map((id) => `<Relationship Id="${id}" Type="x/worksheet" Target="${id}.xml"/>`).join('')}</Relationships>`,
      ),
      'xl/a.xml': strToU8('<worksheet><sheetData><row><c><v>9</v></c></row></sheetData></worksheet>'),
      'xl/b.xml': strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
    },
    options,
  );
