#> Recorded on MySQL 9.7.4
-- Django's update_or_create finds no row under READ COMMITTED and inserts one inside a savepoint.
CREATE TABLE `prefs_preference` (`id` bigint AUTO_INCREMENT NOT NULL PRIMARY KEY, `user_id` integer NOT NULL, `name` varchar(40) NOT NULL, `value` longtext NOT NULL);
ALTER TABLE `prefs_preference` ADD CONSTRAINT `prefs_preference_user_id_name_5c1e77aa_uniq` UNIQUE (`user_id`, `name`);
INSERT INTO `prefs_preference` (`user_id`, `name`, `value`) VALUES (1,'lang','en'),(1,'theme','dark'),(2,'lang','fr'),(4,'lang','de'),(4,'tz','UTC');

-- session A
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
SET autocommit=0;
SELECT `prefs_preference`.`id`, `prefs_preference`.`value` FROM `prefs_preference` WHERE (`prefs_preference`.`name` = 'theme' AND `prefs_preference`.`user_id` = 2) LIMIT 21 FOR UPDATE;
#> plan (no matching row in const table)
#> + A prefs_preference IX
SAVEPOINT `s1403_x1`;
INSERT INTO `prefs_preference` (`user_id`, `name`, `value`) VALUES (2, 'theme', 'light');
RELEASE SAVEPOINT `s1403_x1`;
-- session B
SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED;
SET autocommit=0;
SELECT `prefs_preference`.`id`, `prefs_preference`.`value` FROM `prefs_preference` WHERE (`prefs_preference`.`name` = 'theme' AND `prefs_preference`.`user_id` = 2) LIMIT 21 FOR UPDATE;
#> plan (no matching row in const table)
#> waits
#> + A prefs_preference.prefs_preference_user_id_name_5c1e77aa_uniq X,REC_NOT_GAP (2, 'theme', 6)
#> + B prefs_preference IX
#> + B prefs_preference.prefs_preference_user_id_name_5c1e77aa_uniq X,REC_NOT_GAP (2, 'theme', 6) WAITING
