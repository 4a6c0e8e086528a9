// A person's visits, in order.
// $dataset: the data set
// $person: the person's id
MATCH (:Person {dataset: $dataset, id: $person})-[v:VISITS]->(p)
RETURN v.day AS day, v.start AS start, v.end AS end, v.activity AS activity, p.id AS place
ORDER BY day, start
