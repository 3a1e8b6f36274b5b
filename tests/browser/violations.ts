import AxeBuilder from '@axe-core/playwright';

/** What axe finds on a page. */
export const violations = async (page) =>
  (await new AxeBuilder({ page }).analyze()).violations.map(
    ({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`,
  );
