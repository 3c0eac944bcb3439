#> Recorded on MySQL 9.7.4
-- Keyset paging with a row comparison reads from the start of the index, not from the cursor.
CREATE TABLE message (room_id INT NOT NULL, seq INT NOT NULL, body VARCHAR(40), PRIMARY KEY (room_id, seq));
INSERT INTO message VALUES (1,1,'a'),(1,2,'b'),(1,3,'c'),(2,1,'d'),(2,2,'e'),(2,3,'f'),(3,1,'g'),(3,2,'h'),(4,1,'i');

-- session A
BEGIN;
SELECT room_id, seq, body FROM message WHERE (room_id, seq) > (2, 2) ORDER BY room_id, seq LIMIT 2 FOR UPDATE;
#> plan message index PRIMARY (Using where)
#> row ["2","3","f"]
#> row ["3","1","g"]
#> + A message IX
#> + A message.PRIMARY X (1, 1)
#> + A message.PRIMARY X (1, 2)
#> + A message.PRIMARY X (1, 3)
#> + A message.PRIMARY X (2, 1)
#> + A message.PRIMARY X (2, 2)
#> + A message.PRIMARY X (2, 3)
#> + A message.PRIMARY X (3, 1)
