#> Recorded on MySQL 9.7.4
-- GORM's First adds the soft-delete filter, an order and a limit; deleting only stamps the row.
CREATE TABLE `members` (`id` bigint unsigned AUTO_INCREMENT,`deleted_at` datetime(3) NULL,`email` varchar(191),`points` bigint,PRIMARY KEY (`id`),INDEX `idx_members_deleted_at` (`deleted_at`),INDEX `idx_members_email` (`email`));
INSERT INTO `members` (`deleted_at`,`email`,`points`) VALUES (NULL,'ada@example.com',5),('2024-01-05 10:00:00','bo@example.com',0),(NULL,'cy@example.com',9),(NULL,'bo@example.com',1),(NULL,'di@example.com',3),(NULL,'ed@example.com',8),(NULL,'flo@example.com',2),(NULL,'gus@example.com',2);

-- session A
START TRANSACTION;
SELECT * FROM `members` WHERE email = 'bo@example.com' AND `members`.`deleted_at` IS NULL ORDER BY `members`.`id` LIMIT 1 FOR UPDATE;
#> plan members ref idx_members_email (Using where)
#> row ["4",null,"bo@example.com","1"]
#> + A members IX
#> + A members.PRIMARY X,REC_NOT_GAP (2)
#> + A members.PRIMARY X,REC_NOT_GAP (4)
#> + A members.idx_members_email X ('bo@example.com', 2)
#> + A members.idx_members_email X ('bo@example.com', 4)
UPDATE `members` SET `points`=points + 10 WHERE `members`.`deleted_at` IS NULL AND `id` = 4;
#> plan members range PRIMARY (Using where)
UPDATE `members` SET `deleted_at`='2024-06-01 12:30:00.125' WHERE `members`.`id` = 6 AND `members`.`deleted_at` IS NULL;
#> plan members range PRIMARY (Using where)
#> + A members.PRIMARY X,REC_NOT_GAP (6)
