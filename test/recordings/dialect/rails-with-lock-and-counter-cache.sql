#> Recorded on MySQL 9.7.4
-- Rails locks a record, adds a child and bumps the counter cache, with query tags after each statement.
CREATE TABLE `topics` (`id` bigint NOT NULL AUTO_INCREMENT PRIMARY KEY, `title` varchar(255), `replies_count` int, `updated_at` datetime(6) NOT NULL);
CREATE TABLE `replies` (`id` bigint NOT NULL AUTO_INCREMENT PRIMARY KEY, `topic_id` bigint NOT NULL, `body` text, INDEX `index_replies_on_topic_id` (`topic_id`), CONSTRAINT `fk_rails_41c2aa90de`
FOREIGN KEY (`topic_id`)
  REFERENCES `topics` (`id`)
);
INSERT INTO `topics` VALUES (1,'Welcome',2,'2024-02-01 09:00:00'),(2,'Rules',NULL,'2024-02-02 09:00:00'),(3,'Help',1,'2024-02-03 09:00:00');
INSERT INTO `replies` VALUES (1,1,'hi'),(2,1,'hello'),(3,3,'ask');

-- session A
BEGIN;
SELECT `topics`.* FROM `topics` WHERE `topics`.`id` = 2 LIMIT 1 FOR UPDATE /*action='create',controller='replies'*/;
#> plan topics const PRIMARY
#> row ["2","Rules",null,"2024-02-02 09:00:00.000000"]
#> + A topics IX
#> + A topics.PRIMARY X,REC_NOT_GAP (2)
INSERT INTO `replies` (`topic_id`, `body`) VALUES (2, 'noted') /*action='create',controller='replies'*/;
#> + A replies IX
UPDATE `topics` SET `topics`.`replies_count` = COALESCE(`topics`.`replies_count`, 0) + 1, `topics`.`updated_at` = '2024-03-01 10:15:30.250000' WHERE `topics`.`id` = 2 /*action='create',controller='replies'*/;
#> plan topics range PRIMARY (Using where)
SELECT 1 AS one FROM `replies` WHERE `replies`.`topic_id` = 2 LIMIT 1 FOR UPDATE;
#> plan replies ref index_replies_on_topic_id (Using index)
#> row ["1"]
#> + A replies.PRIMARY X,REC_NOT_GAP (4)
#> + A replies.index_replies_on_topic_id X,GAP (2, 4)
#> + A replies.index_replies_on_topic_id X,REC_NOT_GAP (2, 4)
SELECT `topics`.`replies_count` FROM `topics` WHERE `topics`.`id` = 2;
#> plan topics const PRIMARY
#> row ["1"]
