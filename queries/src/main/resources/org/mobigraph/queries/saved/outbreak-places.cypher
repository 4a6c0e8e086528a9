// Where most infections of an outbreak took place.
// $dataset: the data set
// $outbreak: the name given to percolate --save
// $limit = 20: how many rows
MATCH (p)-[i:INFECTED {outbreak: $outbreak}]->() USING INDEX i:INFECTED(outbreak)
WHERE p.dataset = $dataset
RETURN i.place AS place, count(*) AS infections, min(i.day) AS first_day, max(i.day) AS last_day
ORDER BY infections DESC, place LIMIT $limit
