import AxeBuilder from '@axe-core/playwright';

/** What axe finds on a page. Its legacy mode runs the same rules, without the second page that only frames need. */
export async function violations(page) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  return (await axe.analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}
