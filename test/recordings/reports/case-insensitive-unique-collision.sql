#> Recorded on MySQL 9.7.4
-- Keys that differ only in letter case or a trailing space meet in a case-insensitive unique index.
CREATE TABLE `setting_doc` (
  `id` bigint NOT NULL AUTO_INCREMENT,
  `doc_key` varchar(128) NOT NULL,
  `bundle` varchar(64) NOT NULL,
  `body` text,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uk_key_bundle` (`doc_key`,`bundle`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_unicode_ci;
INSERT INTO `setting_doc` VALUES (1,'auth.yml','MAIN','a'),(2,'Cache.yml','MAIN','b'),(3,'queue.yml','MAIN','c'),(4,'Web.yml','MAIN','d');

-- session A
BEGIN;
INSERT INTO `setting_doc` (`doc_key`,`bundle`,`body`) VALUES ('Mail.yml','MAIN','e');
#> + A setting_doc IX
-- session B
BEGIN;
INSERT INTO `setting_doc` (`doc_key`,`bundle`,`body`) VALUES ('mail.YML','main','f');
#> waits
#> + A setting_doc.uk_key_bundle X,REC_NOT_GAP ('Mail.yml', 'MAIN', 5)
#> + B setting_doc IX
#> + B setting_doc.uk_key_bundle S ('Mail.yml', 'MAIN', 5) WAITING
-- session C
BEGIN;
UPDATE `setting_doc` SET `body` = 'g' WHERE `doc_key` = 'MAIL.yml ' AND `bundle` = 'Main';
#> plan setting_doc range uk_key_bundle (Using where)
#> waits
#> + C setting_doc IX
#> + C setting_doc.uk_key_bundle X,REC_NOT_GAP ('Mail.yml', 'MAIN', 5) WAITING
