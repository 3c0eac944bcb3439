-- Transfer.
BEGIN;
UPDATE account SET balance = balance - :amount WHERE id = :sender;
UPDATE account SET balance = balance + :amount WHERE id = :receiver;
COMMIT;

-- Pay.
BEGIN;
INSERT INTO payment (account_id, amount) VALUES (:account, :amount);
UPDATE account SET balance = balance - :amount WHERE id = :account;
COMMIT;

-- Find or create.
BEGIN;
SELECT id FROM tag WHERE name = :name FOR UPDATE;
INSERT INTO tag (name) VALUES (:name);
COMMIT;

-- Count two tags.
BEGIN;
INSERT INTO tag (name) VALUES (?) ON DUPLICATE KEY UPDATE uses = uses + 1;
INSERT INTO tag (name) VALUES (?) ON DUPLICATE KEY UPDATE uses = uses + 1;
COMMIT;

-- Refill a cart.
BEGIN;
DELETE FROM cart_item WHERE cart_id = :cart;
INSERT INTO cart_item VALUES (:cart, :sku, :quantity);
COMMIT;

-- Check out.
BEGIN;
UPDATE cart SET state = 'paid' WHERE id = :cart AND state = 'open';
UPDATE stock JOIN cart_item USING (sku) SET units = units - quantity WHERE cart_id = :cart;
COMMIT;

-- Give up a cart.
BEGIN;
UPDATE stock SET units = units + :quantity WHERE sku = :sku;
DELETE FROM cart WHERE id = :cart;
COMMIT;

-- Book a room.
BEGIN;
SELECT COUNT(*) FROM booking WHERE room = :room AND night BETWEEN :first AND :last FOR UPDATE;
INSERT INTO booking (room, night) VALUES (:room, :first);
COMMIT;

-- Log in.
BEGIN;
DELETE FROM session WHERE member = :member;
INSERT INTO session VALUES (:token, :member, :data);
COMMIT;

-- Count.
BEGIN;
INSERT IGNORE INTO counter VALUES (:name, :shard, 0);
UPDATE counter SET total = total + 1 WHERE name = :name AND shard = :shard;
COMMIT;

-- Reply.
BEGIN;
SELECT replies FROM topic WHERE id = :topic FOR SHARE;
INSERT INTO reply (topic_id) VALUES (:topic);
COMMIT;

-- Reassign.
BEGIN;
UPDATE employee SET boss = :boss WHERE id = :id;
UPDATE employee SET salary = salary + 100 WHERE id = :boss;
COMMIT;

-- Go off call.
SET TRANSACTION ISOLATION LEVEL SERIALIZABLE;
BEGIN;
SELECT COUNT(*) FROM shift WHERE day = :day AND on_call;
UPDATE shift SET on_call = FALSE WHERE day = :day AND doctor = :doctor;
COMMIT;

-- Take a job.
BEGIN;
SELECT id FROM job WHERE state = 'new' AND due <= NOW() ORDER BY due LIMIT 1 FOR UPDATE;
UPDATE job SET state = 'busy' WHERE id = :id;
INSERT INTO job (state, due) VALUES ('new', :due);
COMMIT;
