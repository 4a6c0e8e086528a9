// The chain of infections from the first case to a person.
// $dataset: the data set
// $outbreak: the name given to percolate --save
// $person: the person's id
// Each case has one infector, so following the links backwards never branches.
MATCH (:Person {dataset: $dataset, id: $person})<-[:INFECTED*0.. {outbreak: $outbreak}]-(infected)
MATCH (infected)<-[i:INFECTED]-(infector) WITH * WHERE i.outbreak = $outbreak
RETURN i.day AS day, infector.id AS infector, infected.id AS infected, i.activity AS activity, i.place AS place
ORDER BY day
