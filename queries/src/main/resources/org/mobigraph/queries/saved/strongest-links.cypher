// The busiest links between regions in a week.
// $dataset: the data set
// $week: a week, as 2020-W13
// $limit = 20: how many rows
// Without the hint, the planner may expand every week of every region.
MATCH (a)-[f:FLOW {week: $week}]->(b) USING INDEX f:FLOW(week)
WHERE a <> b AND a.dataset = $dataset
WITH a, b, f.trips AS trips ORDER BY trips DESC LIMIT $limit
RETURN a.name AS origin, b.name AS destination, trips
