// Where a region's trips go in a week, with their shares.
// $dataset: the data set
// $region: an id or a name
// $week: a week, as 2020-W13
// $limit = 20: how many rows
MATCH (r:Region {dataset: $dataset}) WHERE $region IN [r.id, r.name]
CALL (r) {
  MATCH (r)-[f:FLOW]->(b) WITH r, b, f WHERE f.week = $week AND b <> r
  RETURN collect({name: b.name, trips: f.trips}) AS links, sum(f.trips) AS total
}
UNWIND links AS link
RETURN link.name AS destination, link.trips AS trips, link.trips / total AS share
ORDER BY trips DESC, destination LIMIT $limit
