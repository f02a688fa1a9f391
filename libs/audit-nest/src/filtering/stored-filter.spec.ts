import { checkedFilter, readStoredFilter } from './stored-filter';

test('a filter that was accepted can be read in any time zone', () => {
  const filter = checkedFilter({ from: '2026-01-02', to: '2026-01-02T01:00:00Z' });
  expect(readStoredFilter(filter, 'America/New_York')).toMatchObject({
    from: new Date('2026-01-02T05:00:00Z'),
    to: new Date('2026-01-02T05:00:00Z'),
  });
});
