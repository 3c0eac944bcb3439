#> Recorded on MySQL 9.7.4
-- A duplicate insert waits, and the first session inserts a smaller value into the gap that the waiter asked for.
CREATE TABLE `port_lease` (
  `id` int NOT NULL AUTO_INCREMENT,
  `port_no` int NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `uk_port` (`port_no`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4;
INSERT INTO `port_lease` VALUES (1,8000),(2,8010),(3,8090),(4,8050);

-- session A
BEGIN;
INSERT INTO `port_lease` (`port_no`) VALUES (8030);
#> + A port_lease IX
-- session B
BEGIN;
INSERT INTO `port_lease` (`port_no`) VALUES (8030);
#> waits
#> + A port_lease.uk_port X,REC_NOT_GAP (8030, 5)
#> + B port_lease IX
#> + B port_lease.uk_port S (8030, 5) WAITING
-- session A
INSERT INTO `port_lease` (`port_no`) VALUES (8025);
#> B resumes: deadlock
#> - B port_lease IX
#> - B port_lease.uk_port S (8030, 5) WAITING
#> + A port_lease.uk_port X,GAP,INSERT_INTENTION (8030, 5)
