#> Recorded on MySQL 9.7.4
-- Prisma qualifies every name with the database and pads its conditions with 1=1 and 1=0.
CREATE TABLE `Seat` (
    `id` INTEGER NOT NULL AUTO_INCREMENT,
    `showId` INTEGER NOT NULL,
    `claimedBy` VARCHAR(191) NULL,
    `version` INTEGER NOT NULL DEFAULT 0,
    INDEX `Seat_showId_idx`(`showId`),
    PRIMARY KEY (`id`)
) DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci;
INSERT INTO `Seat` (`showId`,`claimedBy`) VALUES (1,NULL),(1,'ines'),(2,NULL),(2,NULL),(3,'otto'),(3,NULL),(4,NULL),(5,NULL),(6,NULL),(6,NULL);

-- session A
BEGIN;
SELECT `scenario`.`Seat`.`id` FROM `scenario`.`Seat` WHERE (`scenario`.`Seat`.`id` = 1 AND 1=1) LIMIT 1 OFFSET 0;
#> plan Seat const PRIMARY (Using index)
#> row ["1"]
UPDATE `scenario`.`Seat` SET `claimedBy` = 'paul', `version` = (`scenario`.`Seat`.`version` + 1) WHERE (`scenario`.`Seat`.`id` IN (1) AND (`scenario`.`Seat`.`id` = 1 AND 1=1));
#> plan Seat range PRIMARY (Using where)
#> + A Seat IX
#> + A Seat.PRIMARY X,REC_NOT_GAP (1)
UPDATE `scenario`.`Seat` SET `claimedBy` = NULL WHERE (`scenario`.`Seat`.`showId` = 3 AND 1=1);
#> plan Seat range Seat_showId_idx (Using where)
#> + A Seat.PRIMARY X,REC_NOT_GAP (5)
#> + A Seat.PRIMARY X,REC_NOT_GAP (6)
#> + A Seat.Seat_showId_idx X (3, 5)
#> + A Seat.Seat_showId_idx X (3, 6)
#> + A Seat.Seat_showId_idx X,GAP (4, 7)
DELETE FROM `scenario`.`Seat` WHERE (1=0 AND 1=1);
#> plan (Impossible WHERE)
