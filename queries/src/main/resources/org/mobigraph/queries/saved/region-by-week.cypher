// A region's inflow, outflow and trips within it, week by week.
// $dataset: the data set
// $region: an id or a name
MATCH (r:Region {dataset: $dataset}) WHERE $region IN [r.id, r.name]
CALL (r) {
  MATCH (r)-[f:FLOW]-(other)
  WITH f.week AS week, f.trips AS trips, other = r AS inside, startNode(f) = r AS leaves
  RETURN week, sum(CASE WHEN NOT leaves THEN trips ELSE 0.0 END) AS inflow,
         sum(CASE WHEN leaves AND NOT inside THEN trips ELSE 0.0 END) AS outflow,
         sum(CASE WHEN inside THEN trips ELSE 0.0 END) AS within
}
RETURN week, r.id AS region, inflow, outflow, within ORDER BY region, week
