#> Recorded on MySQL 9.7.4
-- A read-only transaction refuses writes and FOR UPDATE, but takes shared locks.
CREATE TABLE fx_rate (code CHAR(3) NOT NULL PRIMARY KEY, rate DECIMAL(8,4) NOT NULL);
INSERT INTO fx_rate VALUES ('CHF',0.9700),('GBP',0.8500),('JPY',165.2000),('USD',1.0800);

-- session A
START TRANSACTION READ ONLY;
SELECT rate FROM fx_rate WHERE code = 'GBP' FOR UPDATE;
#> plan fx_rate const PRIMARY
#> error 1792
UPDATE fx_rate SET rate = 0.86 WHERE code = 'GBP';
#> plan fx_rate range PRIMARY (Using where)
#> error 1792
SELECT rate FROM fx_rate WHERE code = 'GBP' FOR SHARE;
#> plan fx_rate const PRIMARY
#> row ["0.8500"]
#> + A fx_rate IS
#> + A fx_rate.PRIMARY S,REC_NOT_GAP ('GBP')
SELECT rate FROM fx_rate WHERE code = 'NOK' LOCK IN SHARE MODE;
#> plan (no matching row in const table)
#> + A fx_rate.PRIMARY S,GAP ('USD')
