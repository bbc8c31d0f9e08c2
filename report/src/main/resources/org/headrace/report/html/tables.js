// Sorting for every table, and a filter and a way to see more rows for long ones.

/** "Show more" adds this many rows. */
const MORE_ROWS = 500;
const byText = new Intl.Collator('en', {numeric: true}).compare;

function enhanceTable(table) {
  const body = table.tBodies[0];
  const original = [...body.rows];
  const headings = [...table.tHead.rows[0].cells];
  const filter = Object.assign(element('input'), {type: 'search', placeholder: 'Filter rows', ariaLabel: 'Filter rows'});
  const count = element('span', 'quiet');
  const more = element('button', '', 'Show more');
  let rows = original;
  let shown = original.filter((row) => !row.hidden).length;

  function refresh() {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const textOf = (row) => [...row.cells].map((cell) => cell.textContent.toLowerCase()).join(' ');
    const matching = rows.filter((row) => words.every((word) => textOf(row).includes(word)));
    const visible = matching.slice(0, shown);
    for (const row of visible) row.hidden = false;
    body.replaceChildren(...visible);
    count.textContent = `${visible.length} of ${original.length} rows` + (words.length ? `; ${matching.length} match` : '');
    more.hidden = visible.length === matching.length;
  }

  /** Each click goes on from rising, to falling, to the study's own order. */
  function sortBy(heading) {
    const order = {ascending: 'descending', descending: null}[heading.ariaSort ?? ''];
    for (const each of headings) each.ariaSort = null;
    heading.ariaSort = order === undefined ? 'ascending' : order;
    const sign = {ascending: 1, descending: -1}[heading.ariaSort] ?? 0;
    const keyed = original.map((row) => {
      const cell = row.cells[heading.cellIndex];
      const text = (cell.querySelector('.si') ?? cell).textContent;
      return {row, text, number: heading.matches('.n') ? parseFloat(text.replace('inf', 'Infinity')) : NaN};
    });
    const missingLast = (a, b) => Number.isNaN(a.number) - Number.isNaN(b.number);
    if (sign) keyed.sort((a, b) => missingLast(a, b) || sign * (a.number - b.number || byText(a.text, b.text)));
    rows = keyed.map(({row}) => row);
    refresh();
  }

  for (const heading of headings) heading.addEventListener('click', () => sortBy(heading));
  if (shown === original.length) return;
  filter.addEventListener('input', refresh);
  more.addEventListener('click', () => {
    shown += MORE_ROWS;
    refresh();
  });
  table.closest('.table').appendChild(element('div', 'table-tools')).append(filter, count, more);
  refresh();
}
