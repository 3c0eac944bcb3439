-- A named lock outlives its transaction
-- GET_LOCK belongs to the connection. COMMIT does not give it back.

-- session A
BEGIN;
SELECT GET_LOCK('nightly-report', 60);
-- => returns 1
COMMIT;

-- session B
SELECT GET_LOCK('nightly-report', 0);
-- => returns 0
SELECT GET_LOCK('nightly-report', 60);
-- => waits for A

-- session A
SELECT RELEASE_LOCK('nightly-report');
-- => returns 1; lets B go on

-- session B
SELECT RELEASE_LOCK('nightly-report');
