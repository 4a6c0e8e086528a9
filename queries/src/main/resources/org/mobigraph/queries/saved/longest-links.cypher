// The links that span the greatest distance in a week.
// $dataset: the data set
// $week: a week, as 2020-W13
// $threshold = 5: the fewest trips a day that make a link
// $limit = 20: how many rows
MATCH (a)-[f:FLOW {week: $week}]->(b) USING INDEX f:FLOW(week)
WHERE f.trips >= $threshold AND a.dataset = $dataset
// Neo4j's sphere has a radius of 6378.14 km; the analyses use the mean radius.
WITH a, b, f, point.distance(a.location, b.location) * 6371.0088 / 6378140 AS km
WHERE km > 0
WITH a, b, f, km ORDER BY km DESC, f.trips DESC LIMIT $limit
RETURN a.name AS origin, b.name AS destination, km, f.trips AS trips
