// The strongest links of one week that are below the threshold in another.
// $dataset: the data set
// $before: the earlier week
// $after: the later week
// $threshold = 5: the fewest trips a day that make a link
// $limit = 20: how many rows
// One pass over both weeks; looking up each pair would search a region's links of all weeks.
UNWIND [$before, $after] AS week
MATCH (a)-[f:FLOW {week: week}]->(b) USING INDEX f:FLOW(week)
WITH a, b, week, f.trips AS trips WHERE trips >= $threshold OR week = $after
WITH a, b, sum(CASE week WHEN $before THEN trips ELSE 0.0 END) AS before,
     sum(CASE week WHEN $after THEN trips ELSE 0.0 END) AS after
WHERE before >= $threshold AND after < $threshold AND a <> b AND a.dataset = $dataset
RETURN a.name AS origin, b.name AS destination, before, after
ORDER BY before DESC, origin, destination LIMIT $limit
