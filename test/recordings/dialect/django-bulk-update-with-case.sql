#> Recorded on MySQL 9.7.4
-- Django's bulk_update swaps two positions with one CASE, which moves their index entries.
CREATE TABLE `menu_entry` (`id` bigint AUTO_INCREMENT NOT NULL PRIMARY KEY, `label` varchar(30) NOT NULL, `position` integer NOT NULL);
CREATE INDEX `menu_entry_position_8d41f0b2` ON `menu_entry` (`position`);
INSERT INTO `menu_entry` (`label`, `position`) VALUES ('home',10),('news',20),('shop',30),('blog',40),('team',50),('help',60),('legal',70),('press',80);

-- session A
BEGIN;
UPDATE `menu_entry` SET `position` = CASE WHEN (`menu_entry`.`id` = 2) THEN 50 WHEN (`menu_entry`.`id` = 5) THEN 20 ELSE NULL END WHERE `menu_entry`.`id` IN (2, 5);
#> plan menu_entry range PRIMARY (Using where)
#> + A menu_entry IX
#> + A menu_entry.PRIMARY X,REC_NOT_GAP (2)
#> + A menu_entry.PRIMARY X,REC_NOT_GAP (5)
SELECT `menu_entry`.`id`, CASE `menu_entry`.`position` WHEN 20 THEN 'moved' ELSE 'same' END AS `state` FROM `menu_entry` WHERE `menu_entry`.`position` = 20 FOR UPDATE;
#> plan menu_entry ref menu_entry_position_8d41f0b2 (Using index)
#> row ["5","moved"]
#> + A menu_entry.menu_entry_position_8d41f0b2 X,GAP (20, 2)
#> + A menu_entry.menu_entry_position_8d41f0b2 X,GAP (20, 5)
#> + A menu_entry.menu_entry_position_8d41f0b2 X,GAP (30, 3)
#> + A menu_entry.menu_entry_position_8d41f0b2 X,REC_NOT_GAP (20, 2)
#> + A menu_entry.menu_entry_position_8d41f0b2 X,REC_NOT_GAP (20, 5)
