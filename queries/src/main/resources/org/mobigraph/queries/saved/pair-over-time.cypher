// The trips from one region to another, week by week.
// $dataset: the data set
// $origin: an id or a name
// $destination: an id or a name
MATCH (a:Region {dataset: $dataset}) WHERE $origin IN [a.id, a.name]
MATCH (b:Region {dataset: $dataset}) WHERE $destination IN [b.id, b.name]
CALL (a, b) {
  MATCH (a)-[f:FLOW]->(b) RETURN collect(f) AS flows
}
MATCH (w:Week {dataset: $dataset})
RETURN w.id AS week, a.id AS origin, b.id AS destination,
       coalesce([f IN flows WHERE f.week = w.id | f.trips][0], 0.0) AS trips
ORDER BY origin, destination, week
