spring.config.import: huaweicloud-secret:shop-db?prefix=shop.database.
