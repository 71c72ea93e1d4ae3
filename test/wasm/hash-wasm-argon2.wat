(module
  (type (;0;) (func (param i32) (result i32)))
  (type (;1;) (func (result i32)))
  (type (;2;) (func (param i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)))
  (type (;3;) (func (param i32 i32 i32 i32)))
  (type (;4;) (func (param i32 i32)))
  (func (;0;) (export "Hash_SetMemorySize") (type 0) (param i32) (result i32)
    (local i32 i64 i32)
    i32.const 0
    local.set 1
    block  ;; label = @1
      local.get 0
      i32.const 0
      i64.load offset=65544
      local.tee 2
      i32.wrap_i64
      local.tee 3
      i32.eq
      br_if 0 (;@1;)
      i32.const 0
      local.set 1
      block  ;; label = @2
        local.get 0
        local.get 3
        i32.sub
        local.tee 0
        i32.const 16
        i32.shr_u
        local.get 0
        i32.const 65535
        i32.and
        i32.const 0
        i32.ne
        i32.add
        local.tee 0
        memory.grow
        i32.const -1
        i32.ne
        br_if 0 (;@2;)
        i32.const 255
        i32.extend8_s
        return
      end
      i32.const 0
      local.get 2
      local.get 0
      i32.const 16
      i32.shl
      i64.extend_i32_u
      i64.add
      i64.store offset=65544
    end
    local.get 1
    i32.extend8_s)
  (func (;1;) (export "Hash_GetBuffer") (type 1) (result i32)
    (local i32 i32 i64 i32)
    block  ;; label = @1
      i32.const 0
      i32.load offset=65536
      local.tee 0
      br_if 0 (;@1;)
      i32.const 0
      memory.size
      i32.const 16
      i32.shl
      local.tee 1
      i32.store offset=65536
      block  ;; label = @2
        i32.const 0
        i64.load offset=65544
        local.tee 2
        i32.wrap_i64
        local.tee 3
        i32.const 524288
        i32.eq
        br_if 0 (;@2;)
        i32.const 0
        local.set 0
        i32.const 524288
        local.get 3
        i32.sub
        local.tee 3
        i32.const 16
        i32.shr_u
        local.get 3
        i32.const 65535
        i32.and
        i32.const 0
        i32.ne
        i32.add
        local.tee 3
        memory.grow
        i32.const -1
        i32.eq
        br_if 1 (;@1;)
        i32.const 0
        local.get 2
        local.get 3
        i32.const 16
        i32.shl
        i64.extend_i32_u
        i64.add
        i64.store offset=65544
      end
      local.get 1
      local.set 0
    end
    local.get 0)
  (func (;2;) (type 2) (param i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32)
    (local i64 i64)
    local.get 0
    local.get 4
    i64.load
    local.tee 16
    local.get 0
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 12
    local.get 16
    local.get 12
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 8
    local.get 16
    local.get 8
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 4
    local.get 16
    local.get 4
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 0
    local.get 16
    local.get 0
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 12
    local.get 16
    local.get 12
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 8
    local.get 16
    local.get 8
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 4
    local.get 16
    local.get 4
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store
    local.get 1
    local.get 5
    i64.load
    local.tee 16
    local.get 1
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 13
    local.get 16
    local.get 13
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 9
    local.get 16
    local.get 9
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 5
    local.get 16
    local.get 5
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 1
    local.get 16
    local.get 1
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 13
    local.get 16
    local.get 13
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 9
    local.get 16
    local.get 9
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 5
    local.get 16
    local.get 5
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store
    local.get 2
    local.get 6
    i64.load
    local.tee 16
    local.get 2
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 14
    local.get 16
    local.get 14
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 10
    local.get 16
    local.get 10
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 6
    local.get 16
    local.get 6
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 2
    local.get 16
    local.get 2
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 14
    local.get 16
    local.get 14
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 10
    local.get 16
    local.get 10
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 6
    local.get 16
    local.get 6
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store
    local.get 3
    local.get 7
    i64.load
    local.tee 16
    local.get 3
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 15
    local.get 16
    local.get 15
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 11
    local.get 16
    local.get 11
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 7
    local.get 16
    local.get 7
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 3
    local.get 16
    local.get 3
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 15
    local.get 16
    local.get 15
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 11
    local.get 16
    local.get 11
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 7
    local.get 16
    local.get 7
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store
    local.get 0
    local.get 5
    i64.load
    local.tee 16
    local.get 0
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 15
    local.get 16
    local.get 15
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 10
    local.get 16
    local.get 10
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 5
    local.get 16
    local.get 5
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 0
    local.get 16
    local.get 0
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 15
    local.get 16
    local.get 15
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 10
    local.get 16
    local.get 10
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 5
    local.get 16
    local.get 5
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store
    local.get 1
    local.get 6
    i64.load
    local.tee 16
    local.get 1
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 12
    local.get 16
    local.get 12
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 11
    local.get 16
    local.get 11
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 6
    local.get 16
    local.get 6
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 1
    local.get 16
    local.get 1
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 12
    local.get 16
    local.get 12
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 11
    local.get 16
    local.get 11
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 6
    local.get 16
    local.get 6
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store
    local.get 2
    local.get 7
    i64.load
    local.tee 16
    local.get 2
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 13
    local.get 16
    local.get 13
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 8
    local.get 16
    local.get 8
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 7
    local.get 16
    local.get 7
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 2
    local.get 16
    local.get 2
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 13
    local.get 16
    local.get 13
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 8
    local.get 16
    local.get 8
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 7
    local.get 16
    local.get 7
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store
    local.get 3
    local.get 4
    i64.load
    local.tee 16
    local.get 3
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 14
    local.get 16
    local.get 14
    i64.load
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 16
    i64.store
    local.get 9
    local.get 16
    local.get 9
    i64.load
    local.tee 17
    i64.add
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    local.get 16
    i64.const 4294967295
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 4
    local.get 16
    local.get 4
    i64.load
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 16
    i64.store
    local.get 3
    local.get 16
    local.get 3
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 14
    local.get 16
    local.get 14
    i64.load
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    i64.store
    local.get 9
    local.get 16
    local.get 9
    i64.load
    local.tee 17
    i64.add
    local.get 16
    i64.const 4294967295
    i64.and
    local.get 17
    i64.const 1
    i64.shl
    i64.const 8589934590
    i64.and
    i64.mul
    i64.add
    local.tee 16
    i64.store
    local.get 4
    local.get 16
    local.get 4
    i64.load
    i64.xor
    i64.const 1
    i64.rotl
    i64.store)
  (func (;3;) (type 3) (param i32 i32 i32 i32)
    (local i32 i32 i32)
    i32.const 0
    local.set 4
    i32.const 0
    local.get 2
    i64.load
    local.get 1
    i64.load
    i64.xor
    i64.store offset=65552
    i32.const 0
    local.get 2
    i64.load offset=8
    local.get 1
    i64.load offset=8
    i64.xor
    i64.store offset=65560
    i32.const 0
    local.get 2
    i64.load offset=16
    local.get 1
    i64.load offset=16
    i64.xor
    i64.store offset=65568
    i32.const 0
    local.get 2
    i64.load offset=24
    local.get 1
    i64.load offset=24
    i64.xor
    i64.store offset=65576
    i32.const 0
    local.get 2
    i64.load offset=32
    local.get 1
    i64.load offset=32
    i64.xor
    i64.store offset=65584
    i32.const 0
    local.get 2
    i64.load offset=40
    local.get 1
    i64.load offset=40
    i64.xor
    i64.store offset=65592
    i32.const 0
    local.get 2
    i64.load offset=48
    local.get 1
    i64.load offset=48
    i64.xor
    i64.store offset=65600
    i32.const 0
    local.get 2
    i64.load offset=56
    local.get 1
    i64.load offset=56
    i64.xor
    i64.store offset=65608
    i32.const 0
    local.get 2
    i64.load offset=64
    local.get 1
    i64.load offset=64
    i64.xor
    i64.store offset=65616
    i32.const 0
    local.get 2
    i64.load offset=72
    local.get 1
    i64.load offset=72
    i64.xor
    i64.store offset=65624
    i32.const 0
    local.get 2
    i64.load offset=80
    local.get 1
    i64.load offset=80
    i64.xor
    i64.store offset=65632
    i32.const 0
    local.get 2
    i64.load offset=88
    local.get 1
    i64.load offset=88
    i64.xor
    i64.store offset=65640
    i32.const 0
    local.get 2
    i64.load offset=96
    local.get 1
    i64.load offset=96
    i64.xor
    i64.store offset=65648
    i32.const 0
    local.get 2
    i64.load offset=104
    local.get 1
    i64.load offset=104
    i64.xor
    i64.store offset=65656
    i32.const 0
    local.get 2
    i64.load offset=112
    local.get 1
    i64.load offset=112
    i64.xor
    i64.store offset=65664
    i32.const 0
    local.get 2
    i64.load offset=120
    local.get 1
    i64.load offset=120
    i64.xor
    i64.store offset=65672
    i32.const 0
    local.get 2
    i64.load offset=128
    local.get 1
    i64.load offset=128
    i64.xor
    i64.store offset=65680
    i32.const 0
    local.get 2
    i64.load offset=136
    local.get 1
    i64.load offset=136
    i64.xor
    i64.store offset=65688
    i32.const 0
    local.get 2
    i64.load offset=144
    local.get 1
    i64.load offset=144
    i64.xor
    i64.store offset=65696
    i32.const 0
    local.get 2
    i64.load offset=152
    local.get 1
    i64.load offset=152
    i64.xor
    i64.store offset=65704
    i32.const 0
    local.get 2
    i64.load offset=160
    local.get 1
    i64.load offset=160
    i64.xor
    i64.store offset=65712
    i32.const 0
    local.get 2
    i64.load offset=168
    local.get 1
    i64.load offset=168
    i64.xor
    i64.store offset=65720
    i32.const 0
    local.get 2
    i64.load offset=176
    local.get 1
    i64.load offset=176
    i64.xor
    i64.store offset=65728
    i32.const 0
    local.get 2
    i64.load offset=184
    local.get 1
    i64.load offset=184
    i64.xor
    i64.store offset=65736
    i32.const 0
    local.get 2
    i64.load offset=192
    local.get 1
    i64.load offset=192
    i64.xor
    i64.store offset=65744
    i32.const 0
    local.get 2
    i64.load offset=200
    local.get 1
    i64.load offset=200
    i64.xor
    i64.store offset=65752
    i32.const 0
    local.get 2
    i64.load offset=208
    local.get 1
    i64.load offset=208
    i64.xor
    i64.store offset=65760
    i32.const 0
    local.get 2
    i64.load offset=216
    local.get 1
    i64.load offset=216
    i64.xor
    i64.store offset=65768
    i32.const 0
    local.get 2
    i64.load offset=224
    local.get 1
    i64.load offset=224
    i64.xor
    i64.store offset=65776
    i32.const 0
    local.get 2
    i64.load offset=232
    local.get 1
    i64.load offset=232
    i64.xor
    i64.store offset=65784
    i32.const 0
    local.get 2
    i64.load offset=240
    local.get 1
    i64.load offset=240
    i64.xor
    i64.store offset=65792
    i32.const 0
    local.get 2
    i64.load offset=248
    local.get 1
    i64.load offset=248
    i64.xor
    i64.store offset=65800
    i32.const 0
    local.get 2
    i64.load offset=256
    local.get 1
    i64.load offset=256
    i64.xor
    i64.store offset=65808
    i32.const 0
    local.get 2
    i64.load offset=264
    local.get 1
    i64.load offset=264
    i64.xor
    i64.store offset=65816
    i32.const 0
    local.get 2
    i64.load offset=272
    local.get 1
    i64.load offset=272
    i64.xor
    i64.store offset=65824
    i32.const 0
    local.get 2
    i64.load offset=280
    local.get 1
    i64.load offset=280
    i64.xor
    i64.store offset=65832
    i32.const 0
    local.get 2
    i64.load offset=288
    local.get 1
    i64.load offset=288
    i64.xor
    i64.store offset=65840
    i32.const 0
    local.get 2
    i64.load offset=296
    local.get 1
    i64.load offset=296
    i64.xor
    i64.store offset=65848
    i32.const 0
    local.get 2
    i64.load offset=304
    local.get 1
    i64.load offset=304
    i64.xor
    i64.store offset=65856
    i32.const 0
    local.get 2
    i64.load offset=312
    local.get 1
    i64.load offset=312
    i64.xor
    i64.store offset=65864
    i32.const 0
    local.get 2
    i64.load offset=320
    local.get 1
    i64.load offset=320
    i64.xor
    i64.store offset=65872
    i32.const 0
    local.get 2
    i64.load offset=328
    local.get 1
    i64.load offset=328
    i64.xor
    i64.store offset=65880
    i32.const 0
    local.get 2
    i64.load offset=336
    local.get 1
    i64.load offset=336
    i64.xor
    i64.store offset=65888
    i32.const 0
    local.get 2
    i64.load offset=344
    local.get 1
    i64.load offset=344
    i64.xor
    i64.store offset=65896
    i32.const 0
    local.get 2
    i64.load offset=352
    local.get 1
    i64.load offset=352
    i64.xor
    i64.store offset=65904
    i32.const 0
    local.get 2
    i64.load offset=360
    local.get 1
    i64.load offset=360
    i64.xor
    i64.store offset=65912
    i32.const 0
    local.get 2
    i64.load offset=368
    local.get 1
    i64.load offset=368
    i64.xor
    i64.store offset=65920
    i32.const 0
    local.get 2
    i64.load offset=376
    local.get 1
    i64.load offset=376
    i64.xor
    i64.store offset=65928
    i32.const 0
    local.get 2
    i64.load offset=384
    local.get 1
    i64.load offset=384
    i64.xor
    i64.store offset=65936
    i32.const 0
    local.get 2
    i64.load offset=392
    local.get 1
    i64.load offset=392
    i64.xor
    i64.store offset=65944
    i32.const 0
    local.get 2
    i64.load offset=400
    local.get 1
    i64.load offset=400
    i64.xor
    i64.store offset=65952
    i32.const 0
    local.get 2
    i64.load offset=408
    local.get 1
    i64.load offset=408
    i64.xor
    i64.store offset=65960
    i32.const 0
    local.get 2
    i64.load offset=416
    local.get 1
    i64.load offset=416
    i64.xor
    i64.store offset=65968
    i32.const 0
    local.get 2
    i64.load offset=424
    local.get 1
    i64.load offset=424
    i64.xor
    i64.store offset=65976
    i32.const 0
    local.get 2
    i64.load offset=432
    local.get 1
    i64.load offset=432
    i64.xor
    i64.store offset=65984
    i32.const 0
    local.get 2
    i64.load offset=440
    local.get 1
    i64.load offset=440
    i64.xor
    i64.store offset=65992
    i32.const 0
    local.get 2
    i64.load offset=448
    local.get 1
    i64.load offset=448
    i64.xor
    i64.store offset=66000
    i32.const 0
    local.get 2
    i64.load offset=456
    local.get 1
    i64.load offset=456
    i64.xor
    i64.store offset=66008
    i32.const 0
    local.get 2
    i64.load offset=464
    local.get 1
    i64.load offset=464
    i64.xor
    i64.store offset=66016
    i32.const 0
    local.get 2
    i64.load offset=472
    local.get 1
    i64.load offset=472
    i64.xor
    i64.store offset=66024
    i32.const 0
    local.get 2
    i64.load offset=480
    local.get 1
    i64.load offset=480
    i64.xor
    i64.store offset=66032
    i32.const 0
    local.get 2
    i64.load offset=488
    local.get 1
    i64.load offset=488
    i64.xor
    i64.store offset=66040
    i32.const 0
    local.get 2
    i64.load offset=496
    local.get 1
    i64.load offset=496
    i64.xor
    i64.store offset=66048
    i32.const 0
    local.get 2
    i64.load offset=504
    local.get 1
    i64.load offset=504
    i64.xor
    i64.store offset=66056
    i32.const 0
    local.get 2
    i64.load offset=512
    local.get 1
    i64.load offset=512
    i64.xor
    i64.store offset=66064
    i32.const 0
    local.get 2
    i64.load offset=520
    local.get 1
    i64.load offset=520
    i64.xor
    i64.store offset=66072
    i32.const 0
    local.get 2
    i64.load offset=528
    local.get 1
    i64.load offset=528
    i64.xor
    i64.store offset=66080
    i32.const 0
    local.get 2
    i64.load offset=536
    local.get 1
    i64.load offset=536
    i64.xor
    i64.store offset=66088
    i32.const 0
    local.get 2
    i64.load offset=544
    local.get 1
    i64.load offset=544
    i64.xor
    i64.store offset=66096
    i32.const 0
    local.get 2
    i64.load offset=552
    local.get 1
    i64.load offset=552
    i64.xor
    i64.store offset=66104
    i32.const 0
    local.get 2
    i64.load offset=560
    local.get 1
    i64.load offset=560
    i64.xor
    i64.store offset=66112
    i32.const 0
    local.get 2
    i64.load offset=568
    local.get 1
    i64.load offset=568
    i64.xor
    i64.store offset=66120
    i32.const 0
    local.get 2
    i64.load offset=576
    local.get 1
    i64.load offset=576
    i64.xor
    i64.store offset=66128
    i32.const 0
    local.get 2
    i64.load offset=584
    local.get 1
    i64.load offset=584
    i64.xor
    i64.store offset=66136
    i32.const 0
    local.get 2
    i64.load offset=592
    local.get 1
    i64.load offset=592
    i64.xor
    i64.store offset=66144
    i32.const 0
    local.get 2
    i64.load offset=600
    local.get 1
    i64.load offset=600
    i64.xor
    i64.store offset=66152
    i32.const 0
    local.get 2
    i64.load offset=608
    local.get 1
    i64.load offset=608
    i64.xor
    i64.store offset=66160
    i32.const 0
    local.get 2
    i64.load offset=616
    local.get 1
    i64.load offset=616
    i64.xor
    i64.store offset=66168
    i32.const 0
    local.get 2
    i64.load offset=624
    local.get 1
    i64.load offset=624
    i64.xor
    i64.store offset=66176
    i32.const 0
    local.get 2
    i64.load offset=632
    local.get 1
    i64.load offset=632
    i64.xor
    i64.store offset=66184
    i32.const 0
    local.get 2
    i64.load offset=640
    local.get 1
    i64.load offset=640
    i64.xor
    i64.store offset=66192
    i32.const 0
    local.get 2
    i64.load offset=648
    local.get 1
    i64.load offset=648
    i64.xor
    i64.store offset=66200
    i32.const 0
    local.get 2
    i64.load offset=656
    local.get 1
    i64.load offset=656
    i64.xor
    i64.store offset=66208
    i32.const 0
    local.get 2
    i64.load offset=664
    local.get 1
    i64.load offset=664
    i64.xor
    i64.store offset=66216
    i32.const 0
    local.get 2
    i64.load offset=672
    local.get 1
    i64.load offset=672
    i64.xor
    i64.store offset=66224
    i32.const 0
    local.get 2
    i64.load offset=680
    local.get 1
    i64.load offset=680
    i64.xor
    i64.store offset=66232
    i32.const 0
    local.get 2
    i64.load offset=688
    local.get 1
    i64.load offset=688
    i64.xor
    i64.store offset=66240
    i32.const 0
    local.get 2
    i64.load offset=696
    local.get 1
    i64.load offset=696
    i64.xor
    i64.store offset=66248
    i32.const 0
    local.get 2
    i64.load offset=704
    local.get 1
    i64.load offset=704
    i64.xor
    i64.store offset=66256
    i32.const 0
    local.get 2
    i64.load offset=712
    local.get 1
    i64.load offset=712
    i64.xor
    i64.store offset=66264
    i32.const 0
    local.get 2
    i64.load offset=720
    local.get 1
    i64.load offset=720
    i64.xor
    i64.store offset=66272
    i32.const 0
    local.get 2
    i64.load offset=728
    local.get 1
    i64.load offset=728
    i64.xor
    i64.store offset=66280
    i32.const 0
    local.get 2
    i64.load offset=736
    local.get 1
    i64.load offset=736
    i64.xor
    i64.store offset=66288
    i32.const 0
    local.get 2
    i64.load offset=744
    local.get 1
    i64.load offset=744
    i64.xor
    i64.store offset=66296
    i32.const 0
    local.get 2
    i64.load offset=752
    local.get 1
    i64.load offset=752
    i64.xor
    i64.store offset=66304
    i32.const 0
    local.get 2
    i64.load offset=760
    local.get 1
    i64.load offset=760
    i64.xor
    i64.store offset=66312
    i32.const 0
    local.get 2
    i64.load offset=768
    local.get 1
    i64.load offset=768
    i64.xor
    i64.store offset=66320
    i32.const 0
    local.get 2
    i64.load offset=776
    local.get 1
    i64.load offset=776
    i64.xor
    i64.store offset=66328
    i32.const 0
    local.get 2
    i64.load offset=784
    local.get 1
    i64.load offset=784
    i64.xor
    i64.store offset=66336
    i32.const 0
    local.get 2
    i64.load offset=792
    local.get 1
    i64.load offset=792
    i64.xor
    i64.store offset=66344
    i32.const 0
    local.get 2
    i64.load offset=800
    local.get 1
    i64.load offset=800
    i64.xor
    i64.store offset=66352
    i32.const 0
    local.get 2
    i64.load offset=808
    local.get 1
    i64.load offset=808
    i64.xor
    i64.store offset=66360
    i32.const 0
    local.get 2
    i64.load offset=816
    local.get 1
    i64.load offset=816
    i64.xor
    i64.store offset=66368
    i32.const 0
    local.get 2
    i64.load offset=824
    local.get 1
    i64.load offset=824
    i64.xor
    i64.store offset=66376
    i32.const 0
    local.get 2
    i64.load offset=832
    local.get 1
    i64.load offset=832
    i64.xor
    i64.store offset=66384
    i32.const 0
    local.get 2
    i64.load offset=840
    local.get 1
    i64.load offset=840
    i64.xor
    i64.store offset=66392
    i32.const 0
    local.get 2
    i64.load offset=848
    local.get 1
    i64.load offset=848
    i64.xor
    i64.store offset=66400
    i32.const 0
    local.get 2
    i64.load offset=856
    local.get 1
    i64.load offset=856
    i64.xor
    i64.store offset=66408
    i32.const 0
    local.get 2
    i64.load offset=864
    local.get 1
    i64.load offset=864
    i64.xor
    i64.store offset=66416
    i32.const 0
    local.get 2
    i64.load offset=872
    local.get 1
    i64.load offset=872
    i64.xor
    i64.store offset=66424
    i32.const 0
    local.get 2
    i64.load offset=880
    local.get 1
    i64.load offset=880
    i64.xor
    i64.store offset=66432
    i32.const 0
    local.get 2
    i64.load offset=888
    local.get 1
    i64.load offset=888
    i64.xor
    i64.store offset=66440
    i32.const 0
    local.get 2
    i64.load offset=896
    local.get 1
    i64.load offset=896
    i64.xor
    i64.store offset=66448
    i32.const 0
    local.get 2
    i64.load offset=904
    local.get 1
    i64.load offset=904
    i64.xor
    i64.store offset=66456
    i32.const 0
    local.get 2
    i64.load offset=912
    local.get 1
    i64.load offset=912
    i64.xor
    i64.store offset=66464
    i32.const 0
    local.get 2
    i64.load offset=920
    local.get 1
    i64.load offset=920
    i64.xor
    i64.store offset=66472
    i32.const 0
    local.get 2
    i64.load offset=928
    local.get 1
    i64.load offset=928
    i64.xor
    i64.store offset=66480
    i32.const 0
    local.get 2
    i64.load offset=936
    local.get 1
    i64.load offset=936
    i64.xor
    i64.store offset=66488
    i32.const 0
    local.get 2
    i64.load offset=944
    local.get 1
    i64.load offset=944
    i64.xor
    i64.store offset=66496
    i32.const 0
    local.get 2
    i64.load offset=952
    local.get 1
    i64.load offset=952
    i64.xor
    i64.store offset=66504
    i32.const 0
    local.get 2
    i64.load offset=960
    local.get 1
    i64.load offset=960
    i64.xor
    i64.store offset=66512
    i32.const 0
    local.get 2
    i64.load offset=968
    local.get 1
    i64.load offset=968
    i64.xor
    i64.store offset=66520
    i32.const 0
    local.get 2
    i64.load offset=976
    local.get 1
    i64.load offset=976
    i64.xor
    i64.store offset=66528
    i32.const 0
    local.get 2
    i64.load offset=984
    local.get 1
    i64.load offset=984
    i64.xor
    i64.store offset=66536
    i32.const 0
    local.get 2
    i64.load offset=992
    local.get 1
    i64.load offset=992
    i64.xor
    i64.store offset=66544
    i32.const 0
    local.get 2
    i64.load offset=1000
    local.get 1
    i64.load offset=1000
    i64.xor
    i64.store offset=66552
    i32.const 0
    local.get 2
    i64.load offset=1008
    local.get 1
    i64.load offset=1008
    i64.xor
    i64.store offset=66560
    i32.const 0
    local.get 2
    i64.load offset=1016
    local.get 1
    i64.load offset=1016
    i64.xor
    i64.store offset=66568
    i32.const 65552
    i32.const 65560
    i32.const 65568
    i32.const 65576
    i32.const 65584
    i32.const 65592
    i32.const 65600
    i32.const 65608
    i32.const 65616
    i32.const 65624
    i32.const 65632
    i32.const 65640
    i32.const 65648
    i32.const 65656
    i32.const 65664
    i32.const 65672
    call 2
    i32.const 65680
    i32.const 65688
    i32.const 65696
    i32.const 65704
    i32.const 65712
    i32.const 65720
    i32.const 65728
    i32.const 65736
    i32.const 65744
    i32.const 65752
    i32.const 65760
    i32.const 65768
    i32.const 65776
    i32.const 65784
    i32.const 65792
    i32.const 65800
    call 2
    i32.const 65808
    i32.const 65816
    i32.const 65824
    i32.const 65832
    i32.const 65840
    i32.const 65848
    i32.const 65856
    i32.const 65864
    i32.const 65872
    i32.const 65880
    i32.const 65888
    i32.const 65896
    i32.const 65904
    i32.const 65912
    i32.const 65920
    i32.const 65928
    call 2
    i32.const 65936
    i32.const 65944
    i32.const 65952
    i32.const 65960
    i32.const 65968
    i32.const 65976
    i32.const 65984
    i32.const 65992
    i32.const 66000
    i32.const 66008
    i32.const 66016
    i32.const 66024
    i32.const 66032
    i32.const 66040
    i32.const 66048
    i32.const 66056
    call 2
    i32.const 66064
    i32.const 66072
    i32.const 66080
    i32.const 66088
    i32.const 66096
    i32.const 66104
    i32.const 66112
    i32.const 66120
    i32.const 66128
    i32.const 66136
    i32.const 66144
    i32.const 66152
    i32.const 66160
    i32.const 66168
    i32.const 66176
    i32.const 66184
    call 2
    i32.const 66192
    i32.const 66200
    i32.const 66208
    i32.const 66216
    i32.const 66224
    i32.const 66232
    i32.const 66240
    i32.const 66248
    i32.const 66256
    i32.const 66264
    i32.const 66272
    i32.const 66280
    i32.const 66288
    i32.const 66296
    i32.const 66304
    i32.const 66312
    call 2
    i32.const 66320
    i32.const 66328
    i32.const 66336
    i32.const 66344
    i32.const 66352
    i32.const 66360
    i32.const 66368
    i32.const 66376
    i32.const 66384
    i32.const 66392
    i32.const 66400
    i32.const 66408
    i32.const 66416
    i32.const 66424
    i32.const 66432
    i32.const 66440
    call 2
    i32.const 66448
    i32.const 66456
    i32.const 66464
    i32.const 66472
    i32.const 66480
    i32.const 66488
    i32.const 66496
    i32.const 66504
    i32.const 66512
    i32.const 66520
    i32.const 66528
    i32.const 66536
    i32.const 66544
    i32.const 66552
    i32.const 66560
    i32.const 66568
    call 2
    i32.const 65552
    i32.const 65560
    i32.const 65680
    i32.const 65688
    i32.const 65808
    i32.const 65816
    i32.const 65936
    i32.const 65944
    i32.const 66064
    i32.const 66072
    i32.const 66192
    i32.const 66200
    i32.const 66320
    i32.const 66328
    i32.const 66448
    i32.const 66456
    call 2
    i32.const 65568
    i32.const 65576
    i32.const 65696
    i32.const 65704
    i32.const 65824
    i32.const 65832
    i32.const 65952
    i32.const 65960
    i32.const 66080
    i32.const 66088
    i32.const 66208
    i32.const 66216
    i32.const 66336
    i32.const 66344
    i32.const 66464
    i32.const 66472
    call 2
    i32.const 65584
    i32.const 65592
    i32.const 65712
    i32.const 65720
    i32.const 65840
    i32.const 65848
    i32.const 65968
    i32.const 65976
    i32.const 66096
    i32.const 66104
    i32.const 66224
    i32.const 66232
    i32.const 66352
    i32.const 66360
    i32.const 66480
    i32.const 66488
    call 2
    i32.const 65600
    i32.const 65608
    i32.const 65728
    i32.const 65736
    i32.const 65856
    i32.const 65864
    i32.const 65984
    i32.const 65992
    i32.const 66112
    i32.const 66120
    i32.const 66240
    i32.const 66248
    i32.const 66368
    i32.const 66376
    i32.const 66496
    i32.const 66504
    call 2
    i32.const 65616
    i32.const 65624
    i32.const 65744
    i32.const 65752
    i32.const 65872
    i32.const 65880
    i32.const 66000
    i32.const 66008
    i32.const 66128
    i32.const 66136
    i32.const 66256
    i32.const 66264
    i32.const 66384
    i32.const 66392
    i32.const 66512
    i32.const 66520
    call 2
    i32.const 65632
    i32.const 65640
    i32.const 65760
    i32.const 65768
    i32.const 65888
    i32.const 65896
    i32.const 66016
    i32.const 66024
    i32.const 66144
    i32.const 66152
    i32.const 66272
    i32.const 66280
    i32.const 66400
    i32.const 66408
    i32.const 66528
    i32.const 66536
    call 2
    i32.const 65648
    i32.const 65656
    i32.const 65776
    i32.const 65784
    i32.const 65904
    i32.const 65912
    i32.const 66032
    i32.const 66040
    i32.const 66160
    i32.const 66168
    i32.const 66288
    i32.const 66296
    i32.const 66416
    i32.const 66424
    i32.const 66544
    i32.const 66552
    call 2
    i32.const 65664
    i32.const 65672
    i32.const 65792
    i32.const 65800
    i32.const 65920
    i32.const 65928
    i32.const 66048
    i32.const 66056
    i32.const 66176
    i32.const 66184
    i32.const 66304
    i32.const 66312
    i32.const 66432
    i32.const 66440
    i32.const 66560
    i32.const 66568
    call 2
    block  ;; label = @1
      block  ;; label = @2
        local.get 3
        i32.eqz
        br_if 0 (;@2;)
        loop  ;; label = @3
          local.get 0
          local.get 4
          i32.add
          local.tee 3
          local.get 2
          local.get 4
          i32.add
          local.tee 5
          i64.load
          local.get 1
          local.get 4
          i32.add
          local.tee 6
          i64.load
          i64.xor
          local.get 4
          i32.const 65552
          i32.add
          i64.load
          i64.xor
          local.get 3
          i64.load
          i64.xor
          i64.store
          local.get 3
          i32.const 8
          i32.add
          local.tee 3
          local.get 5
          i32.const 8
          i32.add
          i64.load
          local.get 6
          i32.const 8
          i32.add
          i64.load
          i64.xor
          local.get 4
          i32.const 65560
          i32.add
          i64.load
          i64.xor
          local.get 3
          i64.load
          i64.xor
          i64.store
          local.get 4
          i32.const 16
          i32.add
          local.tee 4
          i32.const 1024
          i32.ne
          br_if 0 (;@3;)
          br 2 (;@1;)
        end
      end
      i32.const 0
      local.set 4
      loop  ;; label = @2
        local.get 0
        local.get 4
        i32.add
        local.tee 3
        local.get 2
        local.get 4
        i32.add
        local.tee 5
        i64.load
        local.get 1
        local.get 4
        i32.add
        local.tee 6
        i64.load
        i64.xor
        local.get 4
        i32.const 65552
        i32.add
        i64.load
        i64.xor
        i64.store
        local.get 3
        i32.const 8
        i32.add
        local.get 5
        i32.const 8
        i32.add
        i64.load
        local.get 6
        i32.const 8
        i32.add
        i64.load
        i64.xor
        local.get 4
        i32.const 65560
        i32.add
        i64.load
        i64.xor
        i64.store
        local.get 4
        i32.const 16
        i32.add
        local.tee 4
        i32.const 1024
        i32.ne
        br_if 0 (;@2;)
      end
    end)
  (func (;4;) (export "Hash_Calculate") (type 4) (param i32 i32)
    (local i32 i32 i32 i32 i32 i64 i32 i32 i32 i32 i64 i64 i32 i32 i64 i32 i32 i32 i64 i32 i32 i32 i32 i32 i32 i64 i32 i32 i32 i64)
    block  ;; label = @1
      i32.const 0
      i32.load offset=65536
      local.tee 2
      local.get 1
      i32.const 10
      i32.shl
      i32.add
      local.tee 3
      i32.load offset=8
      local.get 1
      i32.ne
      br_if 0 (;@1;)
      local.get 3
      i32.load offset=12
      local.set 4
      local.get 3
      i32.load
      local.set 5
      i32.const 0
      local.get 3
      i32.load offset=20
      local.tee 6
      i64.extend_i32_u
      i64.store offset=66616
      i32.const 0
      local.get 4
      i64.extend_i32_u
      local.tee 7
      i64.store offset=66608
      i32.const 0
      local.get 5
      local.get 1
      local.get 5
      i32.const 2
      i32.shl
      i32.div_u
      local.tee 8
      i32.mul
      local.tee 9
      i32.const 2
      i32.shl
      i64.extend_i32_u
      i64.store offset=66600
      block  ;; label = @2
        block  ;; label = @3
          block  ;; label = @4
            block  ;; label = @5
              local.get 4
              i32.eqz
              br_if 0 (;@5;)
              i32.const -1
              local.set 10
              local.get 5
              i32.eqz
              br_if 1 (;@4;)
              local.get 8
              i32.const 3
              i32.mul
              local.set 11
              local.get 8
              i32.const 2
              i32.shl
              local.tee 4
              i64.extend_i32_u
              local.set 12
              local.get 5
              i64.extend_i32_u
              local.set 13
              local.get 6
              i32.const 2
              i32.eq
              local.set 14
              local.get 6
              i32.const -1
              i32.add
              i32.const 2
              i32.lt_u
              local.set 15
              i64.const 0
              local.set 16
              loop  ;; label = @6
                i32.const 0
                local.get 16
                i64.store offset=66576
                local.get 14
                local.get 16
                i64.eqz
                local.tee 17
                i32.and
                local.set 18
                local.get 16
                i32.wrap_i64
                local.set 19
                i64.const 0
                local.set 20
                i32.const 0
                local.set 1
                loop  ;; label = @7
                  i32.const 0
                  local.get 20
                  i64.store offset=66592
                  local.get 6
                  i32.const 1
                  i32.eq
                  local.get 18
                  local.get 20
                  i64.const 2
                  i64.lt_u
                  i32.and
                  i32.or
                  local.set 21
                  local.get 16
                  local.get 20
                  i64.or
                  i64.eqz
                  local.tee 3
                  local.get 15
                  i32.and
                  local.set 22
                  i32.const 2
                  i32.const 0
                  local.get 3
                  select
                  local.set 23
                  i32.const -1
                  local.get 1
                  i32.const 1
                  i32.add
                  i32.const 3
                  i32.and
                  local.get 8
                  i32.mul
                  i32.const -1
                  i32.add
                  local.get 17
                  select
                  local.set 24
                  local.get 1
                  local.get 19
                  i32.or
                  local.set 25
                  local.get 1
                  local.get 8
                  i32.mul
                  local.set 26
                  i64.const 0
                  local.set 27
                  loop  ;; label = @8
                    i32.const 0
                    i64.const 0
                    i64.store offset=66624
                    i32.const 0
                    local.get 27
                    i64.store offset=66584
                    local.get 23
                    local.set 1
                    block  ;; label = @9
                      local.get 22
                      i32.eqz
                      br_if 0 (;@9;)
                      i32.const 0
                      i64.const 1
                      i64.store offset=66624
                      i32.const 67600
                      i32.const 66576
                      i32.const 68624
                      i32.const 0
                      call 3
                      i32.const 67600
                      i32.const 67600
                      i32.const 68624
                      i32.const 0
                      call 3
                      i32.const 2
                      local.set 1
                    end
                    block  ;; label = @9
                      local.get 1
                      local.get 8
                      i32.ge_u
                      br_if 0 (;@9;)
                      local.get 4
                      local.get 27
                      i32.wrap_i64
                      local.tee 10
                      i32.mul
                      local.get 26
                      i32.add
                      local.get 1
                      i32.add
                      local.set 3
                      loop  ;; label = @10
                        local.get 3
                        i32.const 0
                        local.get 4
                        local.get 1
                        select
                        i32.const 0
                        local.get 20
                        i64.eqz
                        local.tee 28
                        select
                        i32.add
                        i32.const -1
                        i32.add
                        local.set 29
                        block  ;; label = @11
                          block  ;; label = @12
                            local.get 21
                            br_if 0 (;@12;)
                            local.get 2
                            local.get 29
                            i32.const 10
                            i32.shl
                            local.tee 29
                            i32.add
                            local.set 30
                            br 1 (;@11;)
                          end
                          block  ;; label = @12
                            local.get 1
                            i32.const 127
                            i32.and
                            local.tee 30
                            br_if 0 (;@12;)
                            i32.const 0
                            i32.const 0
                            i64.load offset=66624
                            i64.const 1
                            i64.add
                            i64.store offset=66624
                            i32.const 67600
                            i32.const 66576
                            i32.const 68624
                            i32.const 0
                            call 3
                            i32.const 67600
                            i32.const 67600
                            i32.const 68624
                            i32.const 0
                            call 3
                          end
                          local.get 29
                          i32.const 10
                          i32.shl
                          local.set 29
                          local.get 30
                          i32.const 3
                          i32.shl
                          i32.const 67600
                          i32.add
                          local.set 30
                        end
                        local.get 2
                        local.get 3
                        i32.const 10
                        i32.shl
                        i32.add
                        local.get 2
                        local.get 29
                        i32.add
                        local.get 2
                        local.get 30
                        i64.load
                        local.tee 31
                        i64.const 32
                        i64.shr_u
                        i32.wrap_i64
                        local.get 5
                        i32.rem_u
                        local.get 10
                        local.get 25
                        select
                        local.tee 29
                        local.get 4
                        i32.mul
                        local.get 1
                        local.get 1
                        i32.const 0
                        local.get 27
                        local.get 29
                        i64.extend_i32_u
                        i64.eq
                        local.tee 29
                        select
                        local.tee 30
                        local.get 28
                        select
                        local.get 26
                        i32.add
                        local.get 30
                        local.get 11
                        i32.add
                        local.get 17
                        select
                        local.get 1
                        i32.eqz
                        local.get 29
                        i32.or
                        i32.sub
                        local.tee 28
                        local.get 24
                        i32.add
                        i64.extend_i32_u
                        local.get 31
                        i64.const 4294967295
                        i64.and
                        local.tee 31
                        local.get 31
                        i64.mul
                        i64.const 32
                        i64.shr_u
                        local.get 28
                        i64.extend_i32_u
                        i64.mul
                        i64.const 32
                        i64.shr_u
                        i64.sub
                        local.get 12
                        i64.rem_u
                        i32.wrap_i64
                        i32.add
                        i32.const 10
                        i32.shl
                        i32.add
                        i32.const 1
                        call 3
                        local.get 3
                        i32.const 1
                        i32.add
                        local.set 3
                        local.get 1
                        i32.const 1
                        i32.add
                        local.tee 1
                        local.get 8
                        i32.lt_u
                        br_if 0 (;@10;)
                      end
                    end
                    local.get 27
                    i64.const 1
                    i64.add
                    local.tee 27
                    local.get 13
                    i64.ne
                    br_if 0 (;@8;)
                  end
                  local.get 20
                  i64.const 1
                  i64.add
                  local.tee 20
                  i32.wrap_i64
                  local.set 1
                  local.get 20
                  i64.const 4
                  i64.ne
                  br_if 0 (;@7;)
                end
                local.get 16
                i64.const 1
                i64.add
                local.tee 16
                local.get 7
                i64.ne
                br_if 0 (;@6;)
              end
            end
            local.get 9
            i32.const 12
            i32.shl
            i32.const -1024
            i32.add
            local.set 21
            local.get 5
            i32.const -1
            i32.add
            local.tee 10
            i32.eqz
            br_if 2 (;@2;)
            br 1 (;@3;)
          end
          i32.const 0
          i64.const 3
          i64.store offset=66592
          i32.const 0
          local.get 4
          i32.const -1
          i32.add
          i64.extend_i32_u
          i64.store offset=66576
          i32.const -1024
          local.set 21
        end
        local.get 2
        local.get 21
        i32.add
        local.set 26
        local.get 8
        i32.const 12
        i32.shl
        local.set 17
        i32.const 0
        local.set 8
        loop  ;; label = @3
          local.get 2
          local.get 17
          local.get 8
          i32.const 1
          i32.add
          local.tee 8
          i32.mul
          i32.add
          i32.const -1024
          i32.add
          local.set 30
          i32.const -8
          local.set 4
          i32.const 0
          local.set 28
          loop  ;; label = @4
            local.get 26
            local.get 4
            i32.add
            local.tee 1
            i32.const 8
            i32.add
            local.tee 3
            local.get 3
            i64.load
            local.get 30
            local.get 28
            i32.add
            local.tee 3
            i64.load
            i64.xor
            i64.store
            local.get 1
            i32.const 16
            i32.add
            local.tee 29
            local.get 29
            i64.load
            local.get 3
            i32.const 8
            i32.add
            i64.load
            i64.xor
            i64.store
            local.get 1
            i32.const 24
            i32.add
            local.tee 29
            local.get 29
            i64.load
            local.get 3
            i32.const 16
            i32.add
            i64.load
            i64.xor
            i64.store
            local.get 1
            i32.const 32
            i32.add
            local.tee 1
            local.get 1
            i64.load
            local.get 3
            i32.const 24
            i32.add
            i64.load
            i64.xor
            i64.store
            local.get 28
            i32.const 32
            i32.add
            local.set 28
            local.get 4
            i32.const 32
            i32.add
            local.tee 4
            i32.const 1016
            i32.lt_u
            br_if 0 (;@4;)
          end
          local.get 8
          local.get 10
          i32.ne
          br_if 0 (;@3;)
        end
      end
      local.get 2
      local.get 21
      i32.add
      local.set 28
      i32.const -8
      local.set 1
      loop  ;; label = @2
        local.get 2
        local.get 1
        i32.add
        local.tee 3
        i32.const 8
        i32.add
        local.get 28
        local.get 1
        i32.add
        local.tee 4
        i32.const 8
        i32.add
        i64.load
        i64.store
        local.get 4
        i32.const 16
        i32.add
        i64.load
        local.set 31
        local.get 4
        i32.const 24
        i32.add
        i64.load
        local.set 27
        local.get 3
        i32.const 32
        i32.add
        local.get 4
        i32.const 32
        i32.add
        i64.load
        i64.store
        local.get 3
        i32.const 24
        i32.add
        local.get 27
        i64.store
        local.get 3
        i32.const 16
        i32.add
        local.get 31
        i64.store
        local.get 1
        i32.const 32
        i32.add
        local.tee 1
        i32.const 1016
        i32.lt_u
        br_if 0 (;@2;)
      end
    end)
  (memory (;0;) (export "memory") 2 32768)
  (global (;0;) (export "__stack_pointer") (mut i32) (i32.const 65536)))
