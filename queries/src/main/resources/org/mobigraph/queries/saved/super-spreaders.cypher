// Who infected the most others in an outbreak.
// $dataset: the data set
// $outbreak: the name given to percolate --save
// $limit = 20: how many rows
MATCH (p)-[i:INFECTED {outbreak: $outbreak}]->() USING INDEX i:INFECTED(outbreak)
WHERE p.dataset = $dataset
RETURN p.id AS person, p.age AS age, count(*) AS infected, collect(DISTINCT i.activity) AS activities
ORDER BY infected DESC, person LIMIT $limit
