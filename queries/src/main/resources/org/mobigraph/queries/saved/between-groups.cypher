// The trips between groups of regions in a week.
// $dataset: the data set
// $week: a week, as 2020-W13
// $limit = 20: how many rows
MATCH (a)-[f:FLOW {week: $week}]->(b) USING INDEX f:FLOW(week)
WHERE a.dataset = $dataset AND a.group <> b.group
RETURN a.group AS origin, b.group AS destination, sum(f.trips) AS trips
ORDER BY trips DESC, origin, destination LIMIT $limit
