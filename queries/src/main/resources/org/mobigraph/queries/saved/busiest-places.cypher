// The places with the most visits.
// $dataset: the data set
// $limit = 20: how many rows
// A count of one node's relationships is read from the store, not counted.
MATCH (p:Place {dataset: $dataset})
WITH p, COUNT { (p)<-[:VISITS]-() } AS visits ORDER BY visits DESC LIMIT $limit
CALL (p) {
  MATCH (p)<-[v:VISITS]-(person)
  RETURN count(DISTINCT person) AS persons, collect(DISTINCT v.activity) AS activities
}
RETURN p.id AS place, visits, persons, activities ORDER BY visits DESC, place
