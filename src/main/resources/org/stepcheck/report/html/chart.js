// The bar chart of findings by rule, which is also the filter by rule.

function drawChart(bars, chosen, choose) {
  const longest = bars.reduce((most, bar) => Math.max(most, bar.findings.length), 1);
  byId('chart-card').hidden = bars.length === 0;
  redrawList(byId('chart'), bars.map(({ rule, findings }) => {
    const bar = element('span.bar', {});
    bar.style.width = `${(100 * findings.length) / longest}%`;
    const attributes = {
      role: 'option',
      tabindex: -1,
      'data-key': rule.id,
      'aria-selected': rule === chosen,
      click: () => choose(rule === chosen ? null : rule),
    };
    return element(`div.row.${rule.severity}`, attributes,
      element('span.name', {}, rule.key.split(/(?=[_.])/).map((word) => [element('wbr', {}), word])),
      element('span.amount', {}, counted(findings.length, rule.severity)),
      element('span.track', {}, bar));
  }));
}
