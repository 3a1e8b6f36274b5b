import { PDFiumLibrary } from '@hyzyla/pdfium';
import { lazy } from '../../src/common/lazy.ts';

const pdfium = lazy(() => PDFiumLibrary.init());

export const openPdf = async (bytes) => (await pdfium()).loadDocument(bytes);

export const renderedPdf = async (bytes, { width, height }) =>
  (await openPdf(bytes)).getPage(0).render({ width, height, render: 'bitmap' });

export const textOfPdf = async (bytes) => (await openPdf(bytes)).getPage(0).getText();
