#> Recorded on MySQL 9.7.4
-- Two nodes look for an active leader with a shared lock and then upsert their own heartbeat.
CREATE TABLE `node_pulse` (
  `node` char(4) NOT NULL,
  `site` char(4) NOT NULL,
  `leader` enum('n','y') NOT NULL,
  `pulse_ms` bigint unsigned NOT NULL,
  PRIMARY KEY (`node`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_bin;
INSERT INTO `node_pulse` VALUES ('n001','s001','n',1000),('n002','s001','n',1100),('n003','s002','y',1200),('n004','s002','n',1300);

-- session A
BEGIN;
SELECT `node`, `pulse_ms` FROM `node_pulse` WHERE `site` = 's001' AND `leader` = 'y' AND `node` <> 'n001' LOCK IN SHARE MODE;
#> plan node_pulse range PRIMARY (Using where)
#> + A node_pulse IS
#> + A node_pulse.PRIMARY S ('n002')
#> + A node_pulse.PRIMARY S ('n003')
#> + A node_pulse.PRIMARY S ('n004')
#> + A node_pulse.PRIMARY S (supremum pseudo-record)
#> + A node_pulse.PRIMARY S,GAP ('n001')
-- session B
BEGIN;
SELECT `node`, `pulse_ms` FROM `node_pulse` WHERE `site` = 's001' AND `leader` = 'y' AND `node` <> 'n002' LOCK IN SHARE MODE;
#> plan node_pulse range PRIMARY (Using where)
#> + B node_pulse IS
#> + B node_pulse.PRIMARY S ('n001')
#> + B node_pulse.PRIMARY S ('n003')
#> + B node_pulse.PRIMARY S ('n004')
#> + B node_pulse.PRIMARY S (supremum pseudo-record)
#> + B node_pulse.PRIMARY S,GAP ('n002')
-- session A
INSERT INTO `node_pulse` VALUES ('n001','s001','y',2000) ON DUPLICATE KEY UPDATE `leader` = VALUES(`leader`), `pulse_ms` = VALUES(`pulse_ms`);
#> waits
#> + A node_pulse IX
#> + A node_pulse.PRIMARY X,REC_NOT_GAP ('n001') WAITING
-- session B
INSERT INTO `node_pulse` VALUES ('n002','s001','y',2001) ON DUPLICATE KEY UPDATE `leader` = VALUES(`leader`), `pulse_ms` = VALUES(`pulse_ms`);
#> deadlock
#> A resumes: ok
#> - A node_pulse.PRIMARY X,REC_NOT_GAP ('n001') WAITING
#> - B node_pulse IS
#> - B node_pulse.PRIMARY S ('n001')
#> - B node_pulse.PRIMARY S ('n003')
#> - B node_pulse.PRIMARY S ('n004')
#> - B node_pulse.PRIMARY S (supremum pseudo-record)
#> - B node_pulse.PRIMARY S,GAP ('n002')
#> + A node_pulse.PRIMARY X,REC_NOT_GAP ('n001')
