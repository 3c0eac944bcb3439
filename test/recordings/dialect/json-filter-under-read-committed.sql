#> Recorded on MySQL 9.7.4
-- Under READ COMMITTED only the rows whose JSON document matches stay locked.
CREATE TABLE profile (id INT NOT NULL PRIMARY KEY, doc JSON NOT NULL);
INSERT INTO profile VALUES (1,'{"plan":"free","seats":1,"tags":["new"]}'),(2,'{"plan":"team","seats":8,"tags":[]}'),(3,JSON_OBJECT('plan','trial','seats',3)),(4,'{"plan":"team","seats":25,"tags":["vip"]}'),(5,'{"plan":"free","tags":["vip","old"]}');

-- session A
SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
BEGIN;
UPDATE profile SET doc = JSON_SET(doc, '$.plan', 'free') WHERE doc->>'$.plan' = 'trial';
#> plan profile index PRIMARY (Using where)
#> + A profile IX
#> + A profile.PRIMARY X,REC_NOT_GAP (3)
SELECT id, JSON_UNQUOTE(JSON_EXTRACT(doc, '$.plan')) FROM profile WHERE JSON_EXTRACT(doc, '$.seats') > 10 FOR UPDATE;
#> plan profile ALL (Using where)
#> row ["4","team"]
#> + A profile.PRIMARY X,REC_NOT_GAP (4)
SELECT id, doc->'$.tags' FROM profile WHERE JSON_CONTAINS(doc, '"new"', '$.tags') FOR SHARE;
#> plan profile ALL (Using where)
#> row ["1","[\"new\"]"]
#> + A profile.PRIMARY S,REC_NOT_GAP (1)
