// The places with the most visits.
// $dataset: the data set
// $limit = 20: how many rows
// Counting is several times as slow, and needed only where the store lacks the number.
MATCH (p:Place {dataset: $dataset})
WITH p, coalesce(p.visits, COUNT { (p)<-[:VISITS]-() }) AS visits ORDER BY visits DESC LIMIT $limit
MATCH (p)<-[v:VISITS]-(person)
WITH p, visits, count(DISTINCT person) AS persons, collect(DISTINCT v.activity) AS activities
RETURN p.id AS place, visits, persons, activities ORDER BY visits DESC, place
