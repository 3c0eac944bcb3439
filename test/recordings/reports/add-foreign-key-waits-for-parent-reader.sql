#> Recorded on MySQL 9.7.4
-- Adding a foreign key to a child table waits for a transaction that has only read the parent.
CREATE TABLE `region` (
  `id` bigint NOT NULL,
  `code` varchar(8) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
CREATE TABLE `branch` (
  `id` bigint NOT NULL,
  `region_id` bigint DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `ix_branch_region` (`region_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `region` VALUES (1,'N'),(2,'S');
INSERT INTO `branch` VALUES (10,1),(11,1),(12,2);

-- session A
BEGIN;
SELECT * FROM `region` WHERE `id` = 1;
#> plan region const PRIMARY
#> row ["1","N"]
-- session B
SET SESSION foreign_key_checks = 0;
ALTER TABLE `branch` ADD CONSTRAINT `fk_branch_region` FOREIGN KEY (`region_id`) REFERENCES `region` (`id`);
#> waits
-- session C
SELECT * FROM `region` WHERE `id` = 2;
#> plan region const PRIMARY
#> waits
