#> Recorded on MySQL 9.7.4
-- Syncing a tag list deletes what is NOT IN it; != likewise splits a key range around one value.
CREATE TABLE article_tag (article_id INT NOT NULL, tag_id INT NOT NULL, main TINYINT NOT NULL DEFAULT 0, PRIMARY KEY (article_id, tag_id));
INSERT INTO article_tag VALUES (1,2,1),(1,4,0),(2,1,0),(2,3,1),(2,5,0),(2,7,0),(2,9,0),(3,2,1),(4,1,1),(4,6,0),(4,8,0),(5,3,1);

-- session A
BEGIN;
DELETE FROM article_tag WHERE article_id = 2 AND tag_id NOT IN (3, 7);
#> plan article_tag range PRIMARY (Using where)
#> + A article_tag IX
#> + A article_tag.PRIMARY X (2, 1)
#> + A article_tag.PRIMARY X (2, 5)
#> + A article_tag.PRIMARY X (2, 9)
#> + A article_tag.PRIMARY X,GAP (2, 3)
#> + A article_tag.PRIMARY X,GAP (2, 7)
#> + A article_tag.PRIMARY X,GAP (3, 2)
UPDATE article_tag SET main = 0 WHERE article_id = 4 AND tag_id != 6;
#> plan article_tag range PRIMARY (Using where)
#> + A article_tag.PRIMARY X (4, 1)
#> + A article_tag.PRIMARY X (4, 8)
#> + A article_tag.PRIMARY X,GAP (4, 6)
#> + A article_tag.PRIMARY X,GAP (5, 3)
