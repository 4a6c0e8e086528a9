// The people who visit both of two places.
// $dataset: the data set
// $place: a place's id
// $other: another place's id
// Each kind of place has its own index on the id.
CALL () {
  MATCH (p:Facility {dataset: $dataset, id: $place}) RETURN p
  UNION
  MATCH (p:Vehicle {dataset: $dataset, id: $place}) RETURN p
}
MATCH (p)<-[:VISITS]-(person)
WITH DISTINCT person
WHERE $other IN [(person)-[:VISITS]->(q) | q.id]
RETURN person.id AS person, person.age AS age, person.household AS household ORDER BY person
