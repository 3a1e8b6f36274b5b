import { PDFiumLibrary } from '@hyzyla/pdfium';

export const openPdf = async (bytes) => (await PDFiumLibrary.init()).loadDocument(bytes);

export const renderedPdf = async (bytes, { width, height }) =>
  (await openPdf(bytes)).getPage(0).render({ width, height, render: 'bitmap' });

export const textOfPdf = async (bytes) => (await openPdf(bytes)).getPage(0).getText();
