// The places with the most visits, and the activities among 100 of those.
// $dataset: the data set
// $limit = 20: how many rows
// The condition and the order name both keys of an index, so that the other places are never read.
MATCH (p:Place {dataset: $dataset}) WHERE p.visits > 0
WITH p ORDER BY p.dataset DESC, p.visits DESC, p.id LIMIT $limit
CALL (p) {
  MATCH (p)<-[v:VISITS]-() WITH v LIMIT 100
  RETURN collect(DISTINCT v.activity) AS activities
}
RETURN p.id AS place, p.visits AS visits, p.visitors AS persons, activities ORDER BY visits DESC, place
