(module
  (type (;0;) (func (param i32 i32 i32 i32)))
  (import "host" "memory" (memory (;0;) 0))
  (func (;0;) (export "compress") (type 0) (param i32 i32 i32 i32)
    (local v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 v128 i32 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i32 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64)
    (local.set 4
      (v128.xor
        (v128.load align=1
          (local.get 1))
        (v128.load align=1
          (local.get 2))))
    (v128.store offset=1024 align=1
      (i32.const 0)
      (local.get 4))
    (v128.store align=1
      (local.get 0)
      (v128.xor
        (v128.load align=1
          (local.get 3))
        (local.get 4)))
    (local.set 5
      (v128.xor
        (v128.load offset=16 align=1
          (local.get 1))
        (v128.load offset=16 align=1
          (local.get 2))))
    (v128.store offset=1040 align=1
      (i32.const 0)
      (local.get 5))
    (v128.store offset=16 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=16 align=1
          (local.get 3))
        (local.get 5)))
    (local.set 6
      (v128.xor
        (v128.load offset=32 align=1
          (local.get 1))
        (v128.load offset=32 align=1
          (local.get 2))))
    (v128.store offset=1056 align=1
      (i32.const 0)
      (local.get 6))
    (v128.store offset=32 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=32 align=1
          (local.get 3))
        (local.get 6)))
    (local.set 7
      (v128.xor
        (v128.load offset=48 align=1
          (local.get 1))
        (v128.load offset=48 align=1
          (local.get 2))))
    (v128.store offset=1072 align=1
      (i32.const 0)
      (local.get 7))
    (v128.store offset=48 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=48 align=1
          (local.get 3))
        (local.get 7)))
    (local.set 8
      (v128.xor
        (v128.load offset=64 align=1
          (local.get 1))
        (v128.load offset=64 align=1
          (local.get 2))))
    (v128.store offset=1088 align=1
      (i32.const 0)
      (local.get 8))
    (v128.store offset=64 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=64 align=1
          (local.get 3))
        (local.get 8)))
    (local.set 9
      (v128.xor
        (v128.load offset=80 align=1
          (local.get 1))
        (v128.load offset=80 align=1
          (local.get 2))))
    (v128.store offset=1104 align=1
      (i32.const 0)
      (local.get 9))
    (v128.store offset=80 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=80 align=1
          (local.get 3))
        (local.get 9)))
    (local.set 10
      (v128.xor
        (v128.load offset=96 align=1
          (local.get 1))
        (v128.load offset=96 align=1
          (local.get 2))))
    (v128.store offset=1120 align=1
      (i32.const 0)
      (local.get 10))
    (v128.store offset=96 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=96 align=1
          (local.get 3))
        (local.get 10)))
    (local.set 11
      (v128.xor
        (v128.load offset=112 align=1
          (local.get 1))
        (v128.load offset=112 align=1
          (local.get 2))))
    (v128.store offset=1136 align=1
      (i32.const 0)
      (local.get 11))
    (v128.store offset=112 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=112 align=1
          (local.get 3))
        (local.get 11)))
    (local.set 12
      (v128.xor
        (v128.load offset=128 align=1
          (local.get 1))
        (v128.load offset=128 align=1
          (local.get 2))))
    (v128.store offset=1152 align=1
      (i32.const 0)
      (local.get 12))
    (v128.store offset=128 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=128 align=1
          (local.get 3))
        (local.get 12)))
    (local.set 13
      (v128.xor
        (v128.load offset=144 align=1
          (local.get 1))
        (v128.load offset=144 align=1
          (local.get 2))))
    (v128.store offset=1168 align=1
      (i32.const 0)
      (local.get 13))
    (v128.store offset=144 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=144 align=1
          (local.get 3))
        (local.get 13)))
    (local.set 14
      (v128.xor
        (v128.load offset=160 align=1
          (local.get 1))
        (v128.load offset=160 align=1
          (local.get 2))))
    (v128.store offset=1184 align=1
      (i32.const 0)
      (local.get 14))
    (v128.store offset=160 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=160 align=1
          (local.get 3))
        (local.get 14)))
    (local.set 15
      (v128.xor
        (v128.load offset=176 align=1
          (local.get 1))
        (v128.load offset=176 align=1
          (local.get 2))))
    (v128.store offset=1200 align=1
      (i32.const 0)
      (local.get 15))
    (v128.store offset=176 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=176 align=1
          (local.get 3))
        (local.get 15)))
    (local.set 16
      (v128.xor
        (v128.load offset=192 align=1
          (local.get 1))
        (v128.load offset=192 align=1
          (local.get 2))))
    (v128.store offset=1216 align=1
      (i32.const 0)
      (local.get 16))
    (v128.store offset=192 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=192 align=1
          (local.get 3))
        (local.get 16)))
    (local.set 17
      (v128.xor
        (v128.load offset=208 align=1
          (local.get 1))
        (v128.load offset=208 align=1
          (local.get 2))))
    (v128.store offset=1232 align=1
      (i32.const 0)
      (local.get 17))
    (v128.store offset=208 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=208 align=1
          (local.get 3))
        (local.get 17)))
    (local.set 18
      (v128.xor
        (v128.load offset=224 align=1
          (local.get 1))
        (v128.load offset=224 align=1
          (local.get 2))))
    (v128.store offset=1248 align=1
      (i32.const 0)
      (local.get 18))
    (v128.store offset=224 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=224 align=1
          (local.get 3))
        (local.get 18)))
    (local.set 19
      (v128.xor
        (v128.load offset=240 align=1
          (local.get 1))
        (v128.load offset=240 align=1
          (local.get 2))))
    (v128.store offset=1264 align=1
      (i32.const 0)
      (local.get 19))
    (v128.store offset=240 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=240 align=1
          (local.get 3))
        (local.get 19)))
    (local.set 20
      (v128.xor
        (v128.load offset=256 align=1
          (local.get 1))
        (v128.load offset=256 align=1
          (local.get 2))))
    (v128.store offset=1280 align=1
      (i32.const 0)
      (local.get 20))
    (v128.store offset=256 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=256 align=1
          (local.get 3))
        (local.get 20)))
    (local.set 21
      (v128.xor
        (v128.load offset=272 align=1
          (local.get 1))
        (v128.load offset=272 align=1
          (local.get 2))))
    (v128.store offset=1296 align=1
      (i32.const 0)
      (local.get 21))
    (v128.store offset=272 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=272 align=1
          (local.get 3))
        (local.get 21)))
    (local.set 22
      (v128.xor
        (v128.load offset=288 align=1
          (local.get 1))
        (v128.load offset=288 align=1
          (local.get 2))))
    (v128.store offset=1312 align=1
      (i32.const 0)
      (local.get 22))
    (v128.store offset=288 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=288 align=1
          (local.get 3))
        (local.get 22)))
    (local.set 23
      (v128.xor
        (v128.load offset=304 align=1
          (local.get 1))
        (v128.load offset=304 align=1
          (local.get 2))))
    (v128.store offset=1328 align=1
      (i32.const 0)
      (local.get 23))
    (v128.store offset=304 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=304 align=1
          (local.get 3))
        (local.get 23)))
    (local.set 24
      (v128.xor
        (v128.load offset=320 align=1
          (local.get 1))
        (v128.load offset=320 align=1
          (local.get 2))))
    (v128.store offset=1344 align=1
      (i32.const 0)
      (local.get 24))
    (v128.store offset=320 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=320 align=1
          (local.get 3))
        (local.get 24)))
    (local.set 25
      (v128.xor
        (v128.load offset=336 align=1
          (local.get 1))
        (v128.load offset=336 align=1
          (local.get 2))))
    (v128.store offset=1360 align=1
      (i32.const 0)
      (local.get 25))
    (v128.store offset=336 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=336 align=1
          (local.get 3))
        (local.get 25)))
    (local.set 26
      (v128.xor
        (v128.load offset=352 align=1
          (local.get 1))
        (v128.load offset=352 align=1
          (local.get 2))))
    (v128.store offset=1376 align=1
      (i32.const 0)
      (local.get 26))
    (v128.store offset=352 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=352 align=1
          (local.get 3))
        (local.get 26)))
    (local.set 27
      (v128.xor
        (v128.load offset=368 align=1
          (local.get 1))
        (v128.load offset=368 align=1
          (local.get 2))))
    (v128.store offset=1392 align=1
      (i32.const 0)
      (local.get 27))
    (v128.store offset=368 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=368 align=1
          (local.get 3))
        (local.get 27)))
    (local.set 28
      (v128.xor
        (v128.load offset=384 align=1
          (local.get 1))
        (v128.load offset=384 align=1
          (local.get 2))))
    (v128.store offset=1408 align=1
      (i32.const 0)
      (local.get 28))
    (v128.store offset=384 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=384 align=1
          (local.get 3))
        (local.get 28)))
    (local.set 29
      (v128.xor
        (v128.load offset=400 align=1
          (local.get 1))
        (v128.load offset=400 align=1
          (local.get 2))))
    (v128.store offset=1424 align=1
      (i32.const 0)
      (local.get 29))
    (v128.store offset=400 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=400 align=1
          (local.get 3))
        (local.get 29)))
    (local.set 30
      (v128.xor
        (v128.load offset=416 align=1
          (local.get 1))
        (v128.load offset=416 align=1
          (local.get 2))))
    (v128.store offset=1440 align=1
      (i32.const 0)
      (local.get 30))
    (v128.store offset=416 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=416 align=1
          (local.get 3))
        (local.get 30)))
    (local.set 31
      (v128.xor
        (v128.load offset=432 align=1
          (local.get 1))
        (v128.load offset=432 align=1
          (local.get 2))))
    (v128.store offset=1456 align=1
      (i32.const 0)
      (local.get 31))
    (v128.store offset=432 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=432 align=1
          (local.get 3))
        (local.get 31)))
    (local.set 32
      (v128.xor
        (v128.load offset=448 align=1
          (local.get 1))
        (v128.load offset=448 align=1
          (local.get 2))))
    (v128.store offset=1472 align=1
      (i32.const 0)
      (local.get 32))
    (v128.store offset=448 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=448 align=1
          (local.get 3))
        (local.get 32)))
    (local.set 33
      (v128.xor
        (v128.load offset=464 align=1
          (local.get 1))
        (v128.load offset=464 align=1
          (local.get 2))))
    (v128.store offset=1488 align=1
      (i32.const 0)
      (local.get 33))
    (v128.store offset=464 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=464 align=1
          (local.get 3))
        (local.get 33)))
    (local.set 34
      (v128.xor
        (v128.load offset=480 align=1
          (local.get 1))
        (v128.load offset=480 align=1
          (local.get 2))))
    (v128.store offset=1504 align=1
      (i32.const 0)
      (local.get 34))
    (v128.store offset=480 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=480 align=1
          (local.get 3))
        (local.get 34)))
    (local.set 35
      (v128.xor
        (v128.load offset=496 align=1
          (local.get 1))
        (v128.load offset=496 align=1
          (local.get 2))))
    (v128.store offset=1520 align=1
      (i32.const 0)
      (local.get 35))
    (v128.store offset=496 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=496 align=1
          (local.get 3))
        (local.get 35)))
    (local.set 36
      (v128.xor
        (v128.load offset=512 align=1
          (local.get 1))
        (v128.load offset=512 align=1
          (local.get 2))))
    (v128.store offset=1536 align=1
      (i32.const 0)
      (local.get 36))
    (v128.store offset=512 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=512 align=1
          (local.get 3))
        (local.get 36)))
    (local.set 37
      (v128.xor
        (v128.load offset=528 align=1
          (local.get 1))
        (v128.load offset=528 align=1
          (local.get 2))))
    (v128.store offset=1552 align=1
      (i32.const 0)
      (local.get 37))
    (v128.store offset=528 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=528 align=1
          (local.get 3))
        (local.get 37)))
    (local.set 38
      (v128.xor
        (v128.load offset=544 align=1
          (local.get 1))
        (v128.load offset=544 align=1
          (local.get 2))))
    (v128.store offset=1568 align=1
      (i32.const 0)
      (local.get 38))
    (v128.store offset=544 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=544 align=1
          (local.get 3))
        (local.get 38)))
    (local.set 39
      (v128.xor
        (v128.load offset=560 align=1
          (local.get 1))
        (v128.load offset=560 align=1
          (local.get 2))))
    (v128.store offset=1584 align=1
      (i32.const 0)
      (local.get 39))
    (v128.store offset=560 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=560 align=1
          (local.get 3))
        (local.get 39)))
    (local.set 40
      (v128.xor
        (v128.load offset=576 align=1
          (local.get 1))
        (v128.load offset=576 align=1
          (local.get 2))))
    (v128.store offset=1600 align=1
      (i32.const 0)
      (local.get 40))
    (v128.store offset=576 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=576 align=1
          (local.get 3))
        (local.get 40)))
    (local.set 41
      (v128.xor
        (v128.load offset=592 align=1
          (local.get 1))
        (v128.load offset=592 align=1
          (local.get 2))))
    (v128.store offset=1616 align=1
      (i32.const 0)
      (local.get 41))
    (v128.store offset=592 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=592 align=1
          (local.get 3))
        (local.get 41)))
    (local.set 42
      (v128.xor
        (v128.load offset=608 align=1
          (local.get 1))
        (v128.load offset=608 align=1
          (local.get 2))))
    (v128.store offset=1632 align=1
      (i32.const 0)
      (local.get 42))
    (v128.store offset=608 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=608 align=1
          (local.get 3))
        (local.get 42)))
    (local.set 43
      (v128.xor
        (v128.load offset=624 align=1
          (local.get 1))
        (v128.load offset=624 align=1
          (local.get 2))))
    (v128.store offset=1648 align=1
      (i32.const 0)
      (local.get 43))
    (v128.store offset=624 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=624 align=1
          (local.get 3))
        (local.get 43)))
    (local.set 44
      (v128.xor
        (v128.load offset=640 align=1
          (local.get 1))
        (v128.load offset=640 align=1
          (local.get 2))))
    (v128.store offset=1664 align=1
      (i32.const 0)
      (local.get 44))
    (v128.store offset=640 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=640 align=1
          (local.get 3))
        (local.get 44)))
    (local.set 45
      (v128.xor
        (v128.load offset=656 align=1
          (local.get 1))
        (v128.load offset=656 align=1
          (local.get 2))))
    (v128.store offset=1680 align=1
      (i32.const 0)
      (local.get 45))
    (v128.store offset=656 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=656 align=1
          (local.get 3))
        (local.get 45)))
    (local.set 46
      (v128.xor
        (v128.load offset=672 align=1
          (local.get 1))
        (v128.load offset=672 align=1
          (local.get 2))))
    (v128.store offset=1696 align=1
      (i32.const 0)
      (local.get 46))
    (v128.store offset=672 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=672 align=1
          (local.get 3))
        (local.get 46)))
    (local.set 47
      (v128.xor
        (v128.load offset=688 align=1
          (local.get 1))
        (v128.load offset=688 align=1
          (local.get 2))))
    (v128.store offset=1712 align=1
      (i32.const 0)
      (local.get 47))
    (v128.store offset=688 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=688 align=1
          (local.get 3))
        (local.get 47)))
    (local.set 48
      (v128.xor
        (v128.load offset=704 align=1
          (local.get 1))
        (v128.load offset=704 align=1
          (local.get 2))))
    (v128.store offset=1728 align=1
      (i32.const 0)
      (local.get 48))
    (v128.store offset=704 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=704 align=1
          (local.get 3))
        (local.get 48)))
    (local.set 49
      (v128.xor
        (v128.load offset=720 align=1
          (local.get 1))
        (v128.load offset=720 align=1
          (local.get 2))))
    (v128.store offset=1744 align=1
      (i32.const 0)
      (local.get 49))
    (v128.store offset=720 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=720 align=1
          (local.get 3))
        (local.get 49)))
    (local.set 50
      (v128.xor
        (v128.load offset=736 align=1
          (local.get 1))
        (v128.load offset=736 align=1
          (local.get 2))))
    (v128.store offset=1760 align=1
      (i32.const 0)
      (local.get 50))
    (v128.store offset=736 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=736 align=1
          (local.get 3))
        (local.get 50)))
    (local.set 51
      (v128.xor
        (v128.load offset=752 align=1
          (local.get 1))
        (v128.load offset=752 align=1
          (local.get 2))))
    (v128.store offset=1776 align=1
      (i32.const 0)
      (local.get 51))
    (v128.store offset=752 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=752 align=1
          (local.get 3))
        (local.get 51)))
    (local.set 52
      (v128.xor
        (v128.load offset=768 align=1
          (local.get 1))
        (v128.load offset=768 align=1
          (local.get 2))))
    (v128.store offset=1792 align=1
      (i32.const 0)
      (local.get 52))
    (v128.store offset=768 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=768 align=1
          (local.get 3))
        (local.get 52)))
    (local.set 53
      (v128.xor
        (v128.load offset=784 align=1
          (local.get 1))
        (v128.load offset=784 align=1
          (local.get 2))))
    (v128.store offset=1808 align=1
      (i32.const 0)
      (local.get 53))
    (v128.store offset=784 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=784 align=1
          (local.get 3))
        (local.get 53)))
    (local.set 54
      (v128.xor
        (v128.load offset=800 align=1
          (local.get 1))
        (v128.load offset=800 align=1
          (local.get 2))))
    (v128.store offset=1824 align=1
      (i32.const 0)
      (local.get 54))
    (v128.store offset=800 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=800 align=1
          (local.get 3))
        (local.get 54)))
    (local.set 55
      (v128.xor
        (v128.load offset=816 align=1
          (local.get 1))
        (v128.load offset=816 align=1
          (local.get 2))))
    (v128.store offset=1840 align=1
      (i32.const 0)
      (local.get 55))
    (v128.store offset=816 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=816 align=1
          (local.get 3))
        (local.get 55)))
    (local.set 56
      (v128.xor
        (v128.load offset=832 align=1
          (local.get 1))
        (v128.load offset=832 align=1
          (local.get 2))))
    (v128.store offset=1856 align=1
      (i32.const 0)
      (local.get 56))
    (v128.store offset=832 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=832 align=1
          (local.get 3))
        (local.get 56)))
    (local.set 57
      (v128.xor
        (v128.load offset=848 align=1
          (local.get 1))
        (v128.load offset=848 align=1
          (local.get 2))))
    (v128.store offset=1872 align=1
      (i32.const 0)
      (local.get 57))
    (v128.store offset=848 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=848 align=1
          (local.get 3))
        (local.get 57)))
    (local.set 58
      (v128.xor
        (v128.load offset=864 align=1
          (local.get 1))
        (v128.load offset=864 align=1
          (local.get 2))))
    (v128.store offset=1888 align=1
      (i32.const 0)
      (local.get 58))
    (v128.store offset=864 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=864 align=1
          (local.get 3))
        (local.get 58)))
    (local.set 59
      (v128.xor
        (v128.load offset=880 align=1
          (local.get 1))
        (v128.load offset=880 align=1
          (local.get 2))))
    (v128.store offset=1904 align=1
      (i32.const 0)
      (local.get 59))
    (v128.store offset=880 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=880 align=1
          (local.get 3))
        (local.get 59)))
    (local.set 60
      (v128.xor
        (v128.load offset=896 align=1
          (local.get 1))
        (v128.load offset=896 align=1
          (local.get 2))))
    (v128.store offset=1920 align=1
      (i32.const 0)
      (local.get 60))
    (v128.store offset=896 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=896 align=1
          (local.get 3))
        (local.get 60)))
    (local.set 61
      (v128.xor
        (v128.load offset=912 align=1
          (local.get 1))
        (v128.load offset=912 align=1
          (local.get 2))))
    (v128.store offset=1936 align=1
      (i32.const 0)
      (local.get 61))
    (v128.store offset=912 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=912 align=1
          (local.get 3))
        (local.get 61)))
    (local.set 62
      (v128.xor
        (v128.load offset=928 align=1
          (local.get 1))
        (v128.load offset=928 align=1
          (local.get 2))))
    (v128.store offset=1952 align=1
      (i32.const 0)
      (local.get 62))
    (v128.store offset=928 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=928 align=1
          (local.get 3))
        (local.get 62)))
    (local.set 63
      (v128.xor
        (v128.load offset=944 align=1
          (local.get 1))
        (v128.load offset=944 align=1
          (local.get 2))))
    (v128.store offset=1968 align=1
      (i32.const 0)
      (local.get 63))
    (v128.store offset=944 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=944 align=1
          (local.get 3))
        (local.get 63)))
    (local.set 64
      (v128.xor
        (v128.load offset=960 align=1
          (local.get 1))
        (v128.load offset=960 align=1
          (local.get 2))))
    (v128.store offset=1984 align=1
      (i32.const 0)
      (local.get 64))
    (v128.store offset=960 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=960 align=1
          (local.get 3))
        (local.get 64)))
    (local.set 65
      (v128.xor
        (v128.load offset=976 align=1
          (local.get 1))
        (v128.load offset=976 align=1
          (local.get 2))))
    (v128.store offset=2000 align=1
      (i32.const 0)
      (local.get 65))
    (v128.store offset=976 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=976 align=1
          (local.get 3))
        (local.get 65)))
    (local.set 66
      (v128.xor
        (v128.load offset=992 align=1
          (local.get 1))
        (v128.load offset=992 align=1
          (local.get 2))))
    (v128.store offset=2016 align=1
      (i32.const 0)
      (local.get 66))
    (v128.store offset=992 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=992 align=1
          (local.get 3))
        (local.get 66)))
    (local.set 67
      (v128.xor
        (v128.load offset=1008 align=1
          (local.get 1))
        (v128.load offset=1008 align=1
          (local.get 2))))
    (v128.store offset=2032 align=1
      (i32.const 0)
      (local.get 67))
    (v128.store offset=1008 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=1008 align=1
          (local.get 3))
        (local.get 67)))
    (local.set 68
      (i32.const 0))
    (loop  ;; label = @1
      (local.set 69
        (i64.load offset=1024 align=1
          (local.get 68)))
      (local.set 70
        (i64.load offset=1032 align=1
          (local.get 68)))
      (local.set 71
        (i64.load offset=1040 align=1
          (local.get 68)))
      (local.set 72
        (i64.load offset=1048 align=1
          (local.get 68)))
      (local.set 73
        (i64.load offset=1056 align=1
          (local.get 68)))
      (local.set 74
        (i64.load offset=1064 align=1
          (local.get 68)))
      (local.set 75
        (i64.load offset=1072 align=1
          (local.get 68)))
      (local.set 76
        (i64.load offset=1080 align=1
          (local.get 68)))
      (local.set 77
        (i64.load offset=1088 align=1
          (local.get 68)))
      (local.set 78
        (i64.load offset=1096 align=1
          (local.get 68)))
      (local.set 79
        (i64.load offset=1104 align=1
          (local.get 68)))
      (local.set 80
        (i64.load offset=1112 align=1
          (local.get 68)))
      (local.set 81
        (i64.load offset=1120 align=1
          (local.get 68)))
      (local.set 82
        (i64.load offset=1128 align=1
          (local.get 68)))
      (local.set 83
        (i64.load offset=1136 align=1
          (local.get 68)))
      (local.set 84
        (i64.load offset=1144 align=1
          (local.get 68)))
      (local.set 69
        (i64.add
          (i64.add
            (local.get 69)
            (local.get 73))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 69)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 73))))
            (i64.const 1))))
      (local.set 81
        (i64.rotr
          (i64.xor
            (local.get 81)
            (local.get 69))
          (i64.const 32)))
      (local.set 77
        (i64.add
          (i64.add
            (local.get 77)
            (local.get 81))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 77)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 81))))
            (i64.const 1))))
      (local.set 73
        (i64.rotr
          (i64.xor
            (local.get 73)
            (local.get 77))
          (i64.const 24)))
      (local.set 69
        (i64.add
          (i64.add
            (local.get 69)
            (local.get 73))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 69)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 73))))
            (i64.const 1))))
      (local.set 81
        (i64.rotr
          (i64.xor
            (local.get 81)
            (local.get 69))
          (i64.const 16)))
      (local.set 77
        (i64.add
          (i64.add
            (local.get 77)
            (local.get 81))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 77)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 81))))
            (i64.const 1))))
      (local.set 73
        (i64.rotr
          (i64.xor
            (local.get 73)
            (local.get 77))
          (i64.const 63)))
      (local.set 70
        (i64.add
          (i64.add
            (local.get 70)
            (local.get 74))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 70)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 74))))
            (i64.const 1))))
      (local.set 82
        (i64.rotr
          (i64.xor
            (local.get 82)
            (local.get 70))
          (i64.const 32)))
      (local.set 78
        (i64.add
          (i64.add
            (local.get 78)
            (local.get 82))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 78)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 82))))
            (i64.const 1))))
      (local.set 74
        (i64.rotr
          (i64.xor
            (local.get 74)
            (local.get 78))
          (i64.const 24)))
      (local.set 70
        (i64.add
          (i64.add
            (local.get 70)
            (local.get 74))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 70)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 74))))
            (i64.const 1))))
      (local.set 82
        (i64.rotr
          (i64.xor
            (local.get 82)
            (local.get 70))
          (i64.const 16)))
      (local.set 78
        (i64.add
          (i64.add
            (local.get 78)
            (local.get 82))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 78)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 82))))
            (i64.const 1))))
      (local.set 74
        (i64.rotr
          (i64.xor
            (local.get 74)
            (local.get 78))
          (i64.const 63)))
      (local.set 71
        (i64.add
          (i64.add
            (local.get 71)
            (local.get 75))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 71)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 75))))
            (i64.const 1))))
      (local.set 83
        (i64.rotr
          (i64.xor
            (local.get 83)
            (local.get 71))
          (i64.const 32)))
      (local.set 79
        (i64.add
          (i64.add
            (local.get 79)
            (local.get 83))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 79)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 83))))
            (i64.const 1))))
      (local.set 75
        (i64.rotr
          (i64.xor
            (local.get 75)
            (local.get 79))
          (i64.const 24)))
      (local.set 71
        (i64.add
          (i64.add
            (local.get 71)
            (local.get 75))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 71)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 75))))
            (i64.const 1))))
      (local.set 83
        (i64.rotr
          (i64.xor
            (local.get 83)
            (local.get 71))
          (i64.const 16)))
      (local.set 79
        (i64.add
          (i64.add
            (local.get 79)
            (local.get 83))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 79)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 83))))
            (i64.const 1))))
      (local.set 75
        (i64.rotr
          (i64.xor
            (local.get 75)
            (local.get 79))
          (i64.const 63)))
      (local.set 72
        (i64.add
          (i64.add
            (local.get 72)
            (local.get 76))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 72)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 76))))
            (i64.const 1))))
      (local.set 84
        (i64.rotr
          (i64.xor
            (local.get 84)
            (local.get 72))
          (i64.const 32)))
      (local.set 80
        (i64.add
          (i64.add
            (local.get 80)
            (local.get 84))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 80)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 84))))
            (i64.const 1))))
      (local.set 76
        (i64.rotr
          (i64.xor
            (local.get 76)
            (local.get 80))
          (i64.const 24)))
      (local.set 72
        (i64.add
          (i64.add
            (local.get 72)
            (local.get 76))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 72)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 76))))
            (i64.const 1))))
      (local.set 84
        (i64.rotr
          (i64.xor
            (local.get 84)
            (local.get 72))
          (i64.const 16)))
      (local.set 80
        (i64.add
          (i64.add
            (local.get 80)
            (local.get 84))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 80)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 84))))
            (i64.const 1))))
      (local.set 76
        (i64.rotr
          (i64.xor
            (local.get 76)
            (local.get 80))
          (i64.const 63)))
      (local.set 69
        (i64.add
          (i64.add
            (local.get 69)
            (local.get 74))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 69)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 74))))
            (i64.const 1))))
      (local.set 84
        (i64.rotr
          (i64.xor
            (local.get 84)
            (local.get 69))
          (i64.const 32)))
      (local.set 79
        (i64.add
          (i64.add
            (local.get 79)
            (local.get 84))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 79)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 84))))
            (i64.const 1))))
      (local.set 74
        (i64.rotr
          (i64.xor
            (local.get 74)
            (local.get 79))
          (i64.const 24)))
      (local.set 69
        (i64.add
          (i64.add
            (local.get 69)
            (local.get 74))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 69)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 74))))
            (i64.const 1))))
      (local.set 84
        (i64.rotr
          (i64.xor
            (local.get 84)
            (local.get 69))
          (i64.const 16)))
      (local.set 79
        (i64.add
          (i64.add
            (local.get 79)
            (local.get 84))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 79)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 84))))
            (i64.const 1))))
      (local.set 74
        (i64.rotr
          (i64.xor
            (local.get 74)
            (local.get 79))
          (i64.const 63)))
      (local.set 70
        (i64.add
          (i64.add
            (local.get 70)
            (local.get 75))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 70)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 75))))
            (i64.const 1))))
      (local.set 81
        (i64.rotr
          (i64.xor
            (local.get 81)
            (local.get 70))
          (i64.const 32)))
      (local.set 80
        (i64.add
          (i64.add
            (local.get 80)
            (local.get 81))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 80)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 81))))
            (i64.const 1))))
      (local.set 75
        (i64.rotr
          (i64.xor
            (local.get 75)
            (local.get 80))
          (i64.const 24)))
      (local.set 70
        (i64.add
          (i64.add
            (local.get 70)
            (local.get 75))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 70)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 75))))
            (i64.const 1))))
      (local.set 81
        (i64.rotr
          (i64.xor
            (local.get 81)
            (local.get 70))
          (i64.const 16)))
      (local.set 80
        (i64.add
          (i64.add
            (local.get 80)
            (local.get 81))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 80)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 81))))
            (i64.const 1))))
      (local.set 75
        (i64.rotr
          (i64.xor
            (local.get 75)
            (local.get 80))
          (i64.const 63)))
      (local.set 71
        (i64.add
          (i64.add
            (local.get 71)
            (local.get 76))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 71)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 76))))
            (i64.const 1))))
      (local.set 82
        (i64.rotr
          (i64.xor
            (local.get 82)
            (local.get 71))
          (i64.const 32)))
      (local.set 77
        (i64.add
          (i64.add
            (local.get 77)
            (local.get 82))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 77)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 82))))
            (i64.const 1))))
      (local.set 76
        (i64.rotr
          (i64.xor
            (local.get 76)
            (local.get 77))
          (i64.const 24)))
      (local.set 71
        (i64.add
          (i64.add
            (local.get 71)
            (local.get 76))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 71)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 76))))
            (i64.const 1))))
      (local.set 82
        (i64.rotr
          (i64.xor
            (local.get 82)
            (local.get 71))
          (i64.const 16)))
      (local.set 77
        (i64.add
          (i64.add
            (local.get 77)
            (local.get 82))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 77)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 82))))
            (i64.const 1))))
      (local.set 76
        (i64.rotr
          (i64.xor
            (local.get 76)
            (local.get 77))
          (i64.const 63)))
      (local.set 72
        (i64.add
          (i64.add
            (local.get 72)
            (local.get 73))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 72)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 73))))
            (i64.const 1))))
      (local.set 83
        (i64.rotr
          (i64.xor
            (local.get 83)
            (local.get 72))
          (i64.const 32)))
      (local.set 78
        (i64.add
          (i64.add
            (local.get 78)
            (local.get 83))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 78)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 83))))
            (i64.const 1))))
      (local.set 73
        (i64.rotr
          (i64.xor
            (local.get 73)
            (local.get 78))
          (i64.const 24)))
      (local.set 72
        (i64.add
          (i64.add
            (local.get 72)
            (local.get 73))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 72)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 73))))
            (i64.const 1))))
      (local.set 83
        (i64.rotr
          (i64.xor
            (local.get 83)
            (local.get 72))
          (i64.const 16)))
      (local.set 78
        (i64.add
          (i64.add
            (local.get 78)
            (local.get 83))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 78)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 83))))
            (i64.const 1))))
      (local.set 73
        (i64.rotr
          (i64.xor
            (local.get 73)
            (local.get 78))
          (i64.const 63)))
      (i64.store offset=1024 align=1
        (local.get 68)
        (local.get 69))
      (i64.store offset=1032 align=1
        (local.get 68)
        (local.get 70))
      (i64.store offset=1040 align=1
        (local.get 68)
        (local.get 71))
      (i64.store offset=1048 align=1
        (local.get 68)
        (local.get 72))
      (i64.store offset=1056 align=1
        (local.get 68)
        (local.get 73))
      (i64.store offset=1064 align=1
        (local.get 68)
        (local.get 74))
      (i64.store offset=1072 align=1
        (local.get 68)
        (local.get 75))
      (i64.store offset=1080 align=1
        (local.get 68)
        (local.get 76))
      (i64.store offset=1088 align=1
        (local.get 68)
        (local.get 77))
      (i64.store offset=1096 align=1
        (local.get 68)
        (local.get 78))
      (i64.store offset=1104 align=1
        (local.get 68)
        (local.get 79))
      (i64.store offset=1112 align=1
        (local.get 68)
        (local.get 80))
      (i64.store offset=1120 align=1
        (local.get 68)
        (local.get 81))
      (i64.store offset=1128 align=1
        (local.get 68)
        (local.get 82))
      (i64.store offset=1136 align=1
        (local.get 68)
        (local.get 83))
      (i64.store offset=1144 align=1
        (local.get 68)
        (local.get 84))
      (local.set 68
        (i32.add
          (local.get 68)
          (i32.const 128)))
      (br_if 0 (;@1;)
        (i32.lt_u
          (local.get 68)
          (i32.const 1024))))
    (local.set 85
      (i32.const 0))
    (loop  ;; label = @1
      (local.set 86
        (i64.load offset=1024 align=1
          (local.get 85)))
      (local.set 87
        (i64.load offset=1032 align=1
          (local.get 85)))
      (local.set 88
        (i64.load offset=1152 align=1
          (local.get 85)))
      (local.set 89
        (i64.load offset=1160 align=1
          (local.get 85)))
      (local.set 90
        (i64.load offset=1280 align=1
          (local.get 85)))
      (local.set 91
        (i64.load offset=1288 align=1
          (local.get 85)))
      (local.set 92
        (i64.load offset=1408 align=1
          (local.get 85)))
      (local.set 93
        (i64.load offset=1416 align=1
          (local.get 85)))
      (local.set 94
        (i64.load offset=1536 align=1
          (local.get 85)))
      (local.set 95
        (i64.load offset=1544 align=1
          (local.get 85)))
      (local.set 96
        (i64.load offset=1664 align=1
          (local.get 85)))
      (local.set 97
        (i64.load offset=1672 align=1
          (local.get 85)))
      (local.set 98
        (i64.load offset=1792 align=1
          (local.get 85)))
      (local.set 99
        (i64.load offset=1800 align=1
          (local.get 85)))
      (local.set 100
        (i64.load offset=1920 align=1
          (local.get 85)))
      (local.set 101
        (i64.load offset=1928 align=1
          (local.get 85)))
      (local.set 86
        (i64.add
          (i64.add
            (local.get 86)
            (local.get 90))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 86)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 90))))
            (i64.const 1))))
      (local.set 98
        (i64.rotr
          (i64.xor
            (local.get 98)
            (local.get 86))
          (i64.const 32)))
      (local.set 94
        (i64.add
          (i64.add
            (local.get 94)
            (local.get 98))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 94)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 98))))
            (i64.const 1))))
      (local.set 90
        (i64.rotr
          (i64.xor
            (local.get 90)
            (local.get 94))
          (i64.const 24)))
      (local.set 86
        (i64.add
          (i64.add
            (local.get 86)
            (local.get 90))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 86)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 90))))
            (i64.const 1))))
      (local.set 98
        (i64.rotr
          (i64.xor
            (local.get 98)
            (local.get 86))
          (i64.const 16)))
      (local.set 94
        (i64.add
          (i64.add
            (local.get 94)
            (local.get 98))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 94)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 98))))
            (i64.const 1))))
      (local.set 90
        (i64.rotr
          (i64.xor
            (local.get 90)
            (local.get 94))
          (i64.const 63)))
      (local.set 87
        (i64.add
          (i64.add
            (local.get 87)
            (local.get 91))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 87)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 91))))
            (i64.const 1))))
      (local.set 99
        (i64.rotr
          (i64.xor
            (local.get 99)
            (local.get 87))
          (i64.const 32)))
      (local.set 95
        (i64.add
          (i64.add
            (local.get 95)
            (local.get 99))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 95)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 99))))
            (i64.const 1))))
      (local.set 91
        (i64.rotr
          (i64.xor
            (local.get 91)
            (local.get 95))
          (i64.const 24)))
      (local.set 87
        (i64.add
          (i64.add
            (local.get 87)
            (local.get 91))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 87)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 91))))
            (i64.const 1))))
      (local.set 99
        (i64.rotr
          (i64.xor
            (local.get 99)
            (local.get 87))
          (i64.const 16)))
      (local.set 95
        (i64.add
          (i64.add
            (local.get 95)
            (local.get 99))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 95)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 99))))
            (i64.const 1))))
      (local.set 91
        (i64.rotr
          (i64.xor
            (local.get 91)
            (local.get 95))
          (i64.const 63)))
      (local.set 88
        (i64.add
          (i64.add
            (local.get 88)
            (local.get 92))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 88)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 92))))
            (i64.const 1))))
      (local.set 100
        (i64.rotr
          (i64.xor
            (local.get 100)
            (local.get 88))
          (i64.const 32)))
      (local.set 96
        (i64.add
          (i64.add
            (local.get 96)
            (local.get 100))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 96)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 100))))
            (i64.const 1))))
      (local.set 92
        (i64.rotr
          (i64.xor
            (local.get 92)
            (local.get 96))
          (i64.const 24)))
      (local.set 88
        (i64.add
          (i64.add
            (local.get 88)
            (local.get 92))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 88)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 92))))
            (i64.const 1))))
      (local.set 100
        (i64.rotr
          (i64.xor
            (local.get 100)
            (local.get 88))
          (i64.const 16)))
      (local.set 96
        (i64.add
          (i64.add
            (local.get 96)
            (local.get 100))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 96)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 100))))
            (i64.const 1))))
      (local.set 92
        (i64.rotr
          (i64.xor
            (local.get 92)
            (local.get 96))
          (i64.const 63)))
      (local.set 89
        (i64.add
          (i64.add
            (local.get 89)
            (local.get 93))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 89)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 93))))
            (i64.const 1))))
      (local.set 101
        (i64.rotr
          (i64.xor
            (local.get 101)
            (local.get 89))
          (i64.const 32)))
      (local.set 97
        (i64.add
          (i64.add
            (local.get 97)
            (local.get 101))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 97)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 101))))
            (i64.const 1))))
      (local.set 93
        (i64.rotr
          (i64.xor
            (local.get 93)
            (local.get 97))
          (i64.const 24)))
      (local.set 89
        (i64.add
          (i64.add
            (local.get 89)
            (local.get 93))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 89)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 93))))
            (i64.const 1))))
      (local.set 101
        (i64.rotr
          (i64.xor
            (local.get 101)
            (local.get 89))
          (i64.const 16)))
      (local.set 97
        (i64.add
          (i64.add
            (local.get 97)
            (local.get 101))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 97)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 101))))
            (i64.const 1))))
      (local.set 93
        (i64.rotr
          (i64.xor
            (local.get 93)
            (local.get 97))
          (i64.const 63)))
      (local.set 86
        (i64.add
          (i64.add
            (local.get 86)
            (local.get 91))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 86)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 91))))
            (i64.const 1))))
      (local.set 101
        (i64.rotr
          (i64.xor
            (local.get 101)
            (local.get 86))
          (i64.const 32)))
      (local.set 96
        (i64.add
          (i64.add
            (local.get 96)
            (local.get 101))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 96)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 101))))
            (i64.const 1))))
      (local.set 91
        (i64.rotr
          (i64.xor
            (local.get 91)
            (local.get 96))
          (i64.const 24)))
      (local.set 86
        (i64.add
          (i64.add
            (local.get 86)
            (local.get 91))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 86)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 91))))
            (i64.const 1))))
      (local.set 101
        (i64.rotr
          (i64.xor
            (local.get 101)
            (local.get 86))
          (i64.const 16)))
      (local.set 96
        (i64.add
          (i64.add
            (local.get 96)
            (local.get 101))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 96)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 101))))
            (i64.const 1))))
      (local.set 91
        (i64.rotr
          (i64.xor
            (local.get 91)
            (local.get 96))
          (i64.const 63)))
      (local.set 87
        (i64.add
          (i64.add
            (local.get 87)
            (local.get 92))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 87)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 92))))
            (i64.const 1))))
      (local.set 98
        (i64.rotr
          (i64.xor
            (local.get 98)
            (local.get 87))
          (i64.const 32)))
      (local.set 97
        (i64.add
          (i64.add
            (local.get 97)
            (local.get 98))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 97)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 98))))
            (i64.const 1))))
      (local.set 92
        (i64.rotr
          (i64.xor
            (local.get 92)
            (local.get 97))
          (i64.const 24)))
      (local.set 87
        (i64.add
          (i64.add
            (local.get 87)
            (local.get 92))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 87)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 92))))
            (i64.const 1))))
      (local.set 98
        (i64.rotr
          (i64.xor
            (local.get 98)
            (local.get 87))
          (i64.const 16)))
      (local.set 97
        (i64.add
          (i64.add
            (local.get 97)
            (local.get 98))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 97)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 98))))
            (i64.const 1))))
      (local.set 92
        (i64.rotr
          (i64.xor
            (local.get 92)
            (local.get 97))
          (i64.const 63)))
      (local.set 88
        (i64.add
          (i64.add
            (local.get 88)
            (local.get 93))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 88)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 93))))
            (i64.const 1))))
      (local.set 99
        (i64.rotr
          (i64.xor
            (local.get 99)
            (local.get 88))
          (i64.const 32)))
      (local.set 94
        (i64.add
          (i64.add
            (local.get 94)
            (local.get 99))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 94)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 99))))
            (i64.const 1))))
      (local.set 93
        (i64.rotr
          (i64.xor
            (local.get 93)
            (local.get 94))
          (i64.const 24)))
      (local.set 88
        (i64.add
          (i64.add
            (local.get 88)
            (local.get 93))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 88)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 93))))
            (i64.const 1))))
      (local.set 99
        (i64.rotr
          (i64.xor
            (local.get 99)
            (local.get 88))
          (i64.const 16)))
      (local.set 94
        (i64.add
          (i64.add
            (local.get 94)
            (local.get 99))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 94)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 99))))
            (i64.const 1))))
      (local.set 93
        (i64.rotr
          (i64.xor
            (local.get 93)
            (local.get 94))
          (i64.const 63)))
      (local.set 89
        (i64.add
          (i64.add
            (local.get 89)
            (local.get 90))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 89)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 90))))
            (i64.const 1))))
      (local.set 100
        (i64.rotr
          (i64.xor
            (local.get 100)
            (local.get 89))
          (i64.const 32)))
      (local.set 95
        (i64.add
          (i64.add
            (local.get 95)
            (local.get 100))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 95)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 100))))
            (i64.const 1))))
      (local.set 90
        (i64.rotr
          (i64.xor
            (local.get 90)
            (local.get 95))
          (i64.const 24)))
      (local.set 89
        (i64.add
          (i64.add
            (local.get 89)
            (local.get 90))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 89)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 90))))
            (i64.const 1))))
      (local.set 100
        (i64.rotr
          (i64.xor
            (local.get 100)
            (local.get 89))
          (i64.const 16)))
      (local.set 95
        (i64.add
          (i64.add
            (local.get 95)
            (local.get 100))
          (i64.shl
            (i64.mul
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 95)))
              (i64.extend_i32_u
                (i32.wrap_i64
                  (local.get 100))))
            (i64.const 1))))
      (local.set 90
        (i64.rotr
          (i64.xor
            (local.get 90)
            (local.get 95))
          (i64.const 63)))
      (i64.store offset=1024 align=1
        (local.get 85)
        (local.get 86))
      (i64.store offset=1032 align=1
        (local.get 85)
        (local.get 87))
      (i64.store offset=1152 align=1
        (local.get 85)
        (local.get 88))
      (i64.store offset=1160 align=1
        (local.get 85)
        (local.get 89))
      (i64.store offset=1280 align=1
        (local.get 85)
        (local.get 90))
      (i64.store offset=1288 align=1
        (local.get 85)
        (local.get 91))
      (i64.store offset=1408 align=1
        (local.get 85)
        (local.get 92))
      (i64.store offset=1416 align=1
        (local.get 85)
        (local.get 93))
      (i64.store offset=1536 align=1
        (local.get 85)
        (local.get 94))
      (i64.store offset=1544 align=1
        (local.get 85)
        (local.get 95))
      (i64.store offset=1664 align=1
        (local.get 85)
        (local.get 96))
      (i64.store offset=1672 align=1
        (local.get 85)
        (local.get 97))
      (i64.store offset=1792 align=1
        (local.get 85)
        (local.get 98))
      (i64.store offset=1800 align=1
        (local.get 85)
        (local.get 99))
      (i64.store offset=1920 align=1
        (local.get 85)
        (local.get 100))
      (i64.store offset=1928 align=1
        (local.get 85)
        (local.get 101))
      (local.set 85
        (i32.add
          (local.get 85)
          (i32.const 16)))
      (br_if 0 (;@1;)
        (i32.lt_u
          (local.get 85)
          (i32.const 128))))
    (v128.store align=1
      (local.get 0)
      (v128.xor
        (v128.load align=1
          (local.get 0))
        (v128.load offset=1024 align=1
          (i32.const 0))))
    (v128.store offset=16 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=16 align=1
          (local.get 0))
        (v128.load offset=1040 align=1
          (i32.const 0))))
    (v128.store offset=32 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=32 align=1
          (local.get 0))
        (v128.load offset=1056 align=1
          (i32.const 0))))
    (v128.store offset=48 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=48 align=1
          (local.get 0))
        (v128.load offset=1072 align=1
          (i32.const 0))))
    (v128.store offset=64 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=64 align=1
          (local.get 0))
        (v128.load offset=1088 align=1
          (i32.const 0))))
    (v128.store offset=80 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=80 align=1
          (local.get 0))
        (v128.load offset=1104 align=1
          (i32.const 0))))
    (v128.store offset=96 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=96 align=1
          (local.get 0))
        (v128.load offset=1120 align=1
          (i32.const 0))))
    (v128.store offset=112 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=112 align=1
          (local.get 0))
        (v128.load offset=1136 align=1
          (i32.const 0))))
    (v128.store offset=128 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=128 align=1
          (local.get 0))
        (v128.load offset=1152 align=1
          (i32.const 0))))
    (v128.store offset=144 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=144 align=1
          (local.get 0))
        (v128.load offset=1168 align=1
          (i32.const 0))))
    (v128.store offset=160 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=160 align=1
          (local.get 0))
        (v128.load offset=1184 align=1
          (i32.const 0))))
    (v128.store offset=176 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=176 align=1
          (local.get 0))
        (v128.load offset=1200 align=1
          (i32.const 0))))
    (v128.store offset=192 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=192 align=1
          (local.get 0))
        (v128.load offset=1216 align=1
          (i32.const 0))))
    (v128.store offset=208 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=208 align=1
          (local.get 0))
        (v128.load offset=1232 align=1
          (i32.const 0))))
    (v128.store offset=224 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=224 align=1
          (local.get 0))
        (v128.load offset=1248 align=1
          (i32.const 0))))
    (v128.store offset=240 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=240 align=1
          (local.get 0))
        (v128.load offset=1264 align=1
          (i32.const 0))))
    (v128.store offset=256 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=256 align=1
          (local.get 0))
        (v128.load offset=1280 align=1
          (i32.const 0))))
    (v128.store offset=272 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=272 align=1
          (local.get 0))
        (v128.load offset=1296 align=1
          (i32.const 0))))
    (v128.store offset=288 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=288 align=1
          (local.get 0))
        (v128.load offset=1312 align=1
          (i32.const 0))))
    (v128.store offset=304 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=304 align=1
          (local.get 0))
        (v128.load offset=1328 align=1
          (i32.const 0))))
    (v128.store offset=320 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=320 align=1
          (local.get 0))
        (v128.load offset=1344 align=1
          (i32.const 0))))
    (v128.store offset=336 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=336 align=1
          (local.get 0))
        (v128.load offset=1360 align=1
          (i32.const 0))))
    (v128.store offset=352 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=352 align=1
          (local.get 0))
        (v128.load offset=1376 align=1
          (i32.const 0))))
    (v128.store offset=368 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=368 align=1
          (local.get 0))
        (v128.load offset=1392 align=1
          (i32.const 0))))
    (v128.store offset=384 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=384 align=1
          (local.get 0))
        (v128.load offset=1408 align=1
          (i32.const 0))))
    (v128.store offset=400 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=400 align=1
          (local.get 0))
        (v128.load offset=1424 align=1
          (i32.const 0))))
    (v128.store offset=416 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=416 align=1
          (local.get 0))
        (v128.load offset=1440 align=1
          (i32.const 0))))
    (v128.store offset=432 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=432 align=1
          (local.get 0))
        (v128.load offset=1456 align=1
          (i32.const 0))))
    (v128.store offset=448 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=448 align=1
          (local.get 0))
        (v128.load offset=1472 align=1
          (i32.const 0))))
    (v128.store offset=464 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=464 align=1
          (local.get 0))
        (v128.load offset=1488 align=1
          (i32.const 0))))
    (v128.store offset=480 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=480 align=1
          (local.get 0))
        (v128.load offset=1504 align=1
          (i32.const 0))))
    (v128.store offset=496 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=496 align=1
          (local.get 0))
        (v128.load offset=1520 align=1
          (i32.const 0))))
    (v128.store offset=512 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=512 align=1
          (local.get 0))
        (v128.load offset=1536 align=1
          (i32.const 0))))
    (v128.store offset=528 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=528 align=1
          (local.get 0))
        (v128.load offset=1552 align=1
          (i32.const 0))))
    (v128.store offset=544 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=544 align=1
          (local.get 0))
        (v128.load offset=1568 align=1
          (i32.const 0))))
    (v128.store offset=560 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=560 align=1
          (local.get 0))
        (v128.load offset=1584 align=1
          (i32.const 0))))
    (v128.store offset=576 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=576 align=1
          (local.get 0))
        (v128.load offset=1600 align=1
          (i32.const 0))))
    (v128.store offset=592 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=592 align=1
          (local.get 0))
        (v128.load offset=1616 align=1
          (i32.const 0))))
    (v128.store offset=608 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=608 align=1
          (local.get 0))
        (v128.load offset=1632 align=1
          (i32.const 0))))
    (v128.store offset=624 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=624 align=1
          (local.get 0))
        (v128.load offset=1648 align=1
          (i32.const 0))))
    (v128.store offset=640 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=640 align=1
          (local.get 0))
        (v128.load offset=1664 align=1
          (i32.const 0))))
    (v128.store offset=656 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=656 align=1
          (local.get 0))
        (v128.load offset=1680 align=1
          (i32.const 0))))
    (v128.store offset=672 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=672 align=1
          (local.get 0))
        (v128.load offset=1696 align=1
          (i32.const 0))))
    (v128.store offset=688 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=688 align=1
          (local.get 0))
        (v128.load offset=1712 align=1
          (i32.const 0))))
    (v128.store offset=704 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=704 align=1
          (local.get 0))
        (v128.load offset=1728 align=1
          (i32.const 0))))
    (v128.store offset=720 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=720 align=1
          (local.get 0))
        (v128.load offset=1744 align=1
          (i32.const 0))))
    (v128.store offset=736 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=736 align=1
          (local.get 0))
        (v128.load offset=1760 align=1
          (i32.const 0))))
    (v128.store offset=752 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=752 align=1
          (local.get 0))
        (v128.load offset=1776 align=1
          (i32.const 0))))
    (v128.store offset=768 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=768 align=1
          (local.get 0))
        (v128.load offset=1792 align=1
          (i32.const 0))))
    (v128.store offset=784 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=784 align=1
          (local.get 0))
        (v128.load offset=1808 align=1
          (i32.const 0))))
    (v128.store offset=800 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=800 align=1
          (local.get 0))
        (v128.load offset=1824 align=1
          (i32.const 0))))
    (v128.store offset=816 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=816 align=1
          (local.get 0))
        (v128.load offset=1840 align=1
          (i32.const 0))))
    (v128.store offset=832 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=832 align=1
          (local.get 0))
        (v128.load offset=1856 align=1
          (i32.const 0))))
    (v128.store offset=848 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=848 align=1
          (local.get 0))
        (v128.load offset=1872 align=1
          (i32.const 0))))
    (v128.store offset=864 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=864 align=1
          (local.get 0))
        (v128.load offset=1888 align=1
          (i32.const 0))))
    (v128.store offset=880 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=880 align=1
          (local.get 0))
        (v128.load offset=1904 align=1
          (i32.const 0))))
    (v128.store offset=896 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=896 align=1
          (local.get 0))
        (v128.load offset=1920 align=1
          (i32.const 0))))
    (v128.store offset=912 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=912 align=1
          (local.get 0))
        (v128.load offset=1936 align=1
          (i32.const 0))))
    (v128.store offset=928 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=928 align=1
          (local.get 0))
        (v128.load offset=1952 align=1
          (i32.const 0))))
    (v128.store offset=944 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=944 align=1
          (local.get 0))
        (v128.load offset=1968 align=1
          (i32.const 0))))
    (v128.store offset=960 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=960 align=1
          (local.get 0))
        (v128.load offset=1984 align=1
          (i32.const 0))))
    (v128.store offset=976 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=976 align=1
          (local.get 0))
        (v128.load offset=2000 align=1
          (i32.const 0))))
    (v128.store offset=992 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=992 align=1
          (local.get 0))
        (v128.load offset=2016 align=1
          (i32.const 0))))
    (v128.store offset=1008 align=1
      (local.get 0)
      (v128.xor
        (v128.load offset=1008 align=1
          (local.get 0))
        (v128.load offset=2032 align=1
          (i32.const 0))))))
