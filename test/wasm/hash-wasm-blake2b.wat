(module
  (type (;0;) (func (result i32)))
  (type (;1;) (func (param i32 i32)))
  (type (;2;) (func (param i32)))
  (type (;3;) (func))
  (func (;0;) (export "Hash_GetBuffer") (type 0) (result i32)
    i32.const 65664)
  (func (;1;) (type 1) (param i32 i32)
    (local i32 i32 i32 i32 i32 i64)
    block  ;; label = @1
      local.get 1
      i32.const 1
      i32.lt_s
      br_if 0 (;@1;)
      block  ;; label = @2
        local.get 1
        i32.const 128
        i32.const 0
        i32.load offset=82272
        local.tee 2
        i32.sub
        local.tee 3
        i32.le_s
        br_if 0 (;@2;)
        i32.const 0
        i32.const 0
        i32.store offset=82272
        block  ;; label = @3
          local.get 2
          i32.const 127
          i32.gt_s
          br_if 0 (;@3;)
          local.get 2
          i32.const 82144
          i32.add
          local.set 4
          local.get 0
          local.set 5
          i32.const 0
          local.set 6
          loop  ;; label = @4
            local.get 4
            local.get 5
            i32.load8_u
            i32.store8
            local.get 5
            i32.const 1
            i32.add
            local.set 5
            local.get 4
            i32.const 1
            i32.add
            local.set 4
            local.get 3
            local.get 6
            i32.const 1
            i32.add
            local.tee 6
            i32.const 255
            i32.and
            i32.gt_s
            br_if 0 (;@4;)
          end
        end
        i32.const 0
        i32.const 0
        i64.load offset=82112
        local.tee 7
        i64.const 128
        i64.add
        i64.store offset=82112
        i32.const 0
        i32.const 0
        i64.load offset=82120
        local.get 7
        i64.const -129
        i64.gt_u
        i64.extend_i32_u
        i64.add
        i64.store offset=82120
        i32.const 82144
        call 2
        local.get 0
        local.get 3
        i32.add
        local.set 0
        block  ;; label = @3
          local.get 1
          local.get 3
          i32.sub
          local.tee 4
          i32.const 129
          i32.ge_s
          br_if 0 (;@3;)
          local.get 4
          local.set 1
          br 1 (;@2;)
        end
        local.get 2
        local.get 1
        i32.add
        local.set 4
        loop  ;; label = @3
          i32.const 0
          i32.const 0
          i64.load offset=82112
          local.tee 7
          i64.const 128
          i64.add
          i64.store offset=82112
          i32.const 0
          i32.const 0
          i64.load offset=82120
          local.get 7
          i64.const -129
          i64.gt_u
          i64.extend_i32_u
          i64.add
          i64.store offset=82120
          local.get 0
          call 2
          local.get 0
          i32.const 128
          i32.add
          local.set 0
          local.get 4
          i32.const -128
          i32.add
          local.tee 4
          i32.const 256
          i32.gt_u
          br_if 0 (;@3;)
        end
        local.get 4
        i32.const -128
        i32.add
        local.set 1
      end
      i32.const 0
      local.set 4
      loop  ;; label = @2
        local.get 4
        i32.const 0
        i32.load offset=82272
        i32.add
        i32.const 82144
        i32.add
        local.get 0
        local.get 4
        i32.add
        i32.load8_u
        i32.store8
        local.get 1
        local.get 4
        i32.const 1
        i32.add
        local.tee 4
        i32.const 255
        i32.and
        i32.gt_u
        br_if 0 (;@2;)
      end
      i32.const 0
      i32.const 0
      i32.load offset=82272
      local.get 1
      i32.add
      i32.store offset=82272
    end)
  (func (;2;) (type 2) (param i32)
    (local i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64 i64)
    i32.const 0
    i32.const 0
    i64.load offset=82128
    i32.const 0
    i64.load offset=82096
    local.tee 1
    i32.const 0
    i64.load offset=82064
    i64.add
    local.get 0
    i64.load offset=32
    local.tee 2
    i64.add
    local.tee 3
    i64.xor
    i64.const 2270897969802886507
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 4
    i64.const 4354685564936845355
    i64.add
    local.tee 5
    local.get 1
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 6
    local.get 3
    i64.add
    local.get 0
    i64.load offset=40
    local.tee 1
    i64.add
    local.tee 7
    local.get 4
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 8
    local.get 5
    i64.add
    local.tee 9
    local.get 6
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 10
    i32.const 0
    i64.load offset=82120
    i32.const 0
    i64.load offset=82088
    local.tee 4
    i32.const 0
    i64.load offset=82056
    i64.add
    local.get 0
    i64.load offset=16
    local.tee 3
    i64.add
    local.tee 5
    i64.xor
    i64.const -7276294671716946913
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 11
    i64.const -4942790177534073029
    i64.add
    local.tee 12
    local.get 4
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 13
    local.get 5
    i64.add
    local.get 0
    i64.load offset=24
    local.tee 4
    i64.add
    local.tee 14
    i64.add
    local.get 0
    i64.load offset=80
    local.tee 5
    i64.add
    local.tee 15
    i32.const 0
    i64.load offset=82112
    i32.const 0
    i64.load offset=82080
    local.tee 16
    i32.const 0
    i64.load offset=82048
    local.tee 17
    i64.add
    local.get 0
    i64.load
    local.tee 6
    i64.add
    local.tee 18
    i64.xor
    i64.const 5840696475078001361
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 19
    i64.const 7640891576956012808
    i64.add
    local.tee 20
    local.get 16
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 21
    local.get 18
    i64.add
    local.get 0
    i64.load offset=8
    local.tee 16
    i64.add
    local.tee 22
    local.get 19
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    i32.const 0
    i64.load offset=82136
    i32.const 0
    i64.load offset=82104
    local.tee 19
    i32.const 0
    i64.load offset=82072
    i64.add
    local.get 0
    i64.load offset=48
    local.tee 18
    i64.add
    local.tee 25
    i64.xor
    i64.const 6620516959819538809
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 26
    i64.const -6534734903238641935
    i64.add
    local.tee 27
    local.get 19
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 28
    local.get 25
    i64.add
    local.get 0
    i64.load offset=56
    local.tee 19
    i64.add
    local.tee 25
    local.get 26
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 26
    local.get 27
    i64.add
    local.tee 27
    i64.add
    local.tee 29
    local.get 10
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 30
    local.get 15
    i64.add
    local.get 0
    i64.load offset=88
    local.tee 10
    i64.add
    local.tee 15
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 29
    i64.add
    local.tee 29
    local.get 14
    local.get 11
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 14
    local.get 12
    i64.add
    local.tee 31
    local.get 13
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 12
    local.get 22
    i64.add
    local.get 0
    i64.load offset=64
    local.tee 11
    i64.add
    local.tee 13
    local.get 26
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 22
    local.get 9
    i64.add
    local.tee 26
    local.get 12
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 32
    local.get 13
    i64.add
    local.get 0
    i64.load offset=72
    local.tee 9
    i64.add
    local.tee 33
    local.get 22
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 22
    local.get 27
    local.get 28
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 12
    local.get 7
    i64.add
    local.get 0
    i64.load offset=96
    local.tee 7
    i64.add
    local.tee 13
    local.get 14
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 14
    local.get 23
    local.get 20
    i64.add
    local.tee 20
    i64.add
    local.tee 23
    local.get 12
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 27
    local.get 13
    i64.add
    local.get 0
    i64.load offset=104
    local.tee 12
    i64.add
    local.tee 28
    local.get 14
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 14
    local.get 23
    i64.add
    local.tee 23
    local.get 27
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 27
    local.get 25
    local.get 20
    local.get 21
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 0
    i64.load offset=112
    local.tee 13
    i64.add
    local.tee 21
    local.get 8
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    local.get 31
    i64.add
    local.tee 31
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 21
    i64.add
    local.get 0
    i64.load offset=120
    local.tee 8
    i64.add
    local.tee 21
    i64.add
    local.get 12
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 27
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 27
    local.get 34
    i64.add
    local.get 18
    i64.add
    local.tee 34
    local.get 23
    local.get 24
    local.get 21
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 31
    i64.add
    local.tee 25
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 33
    i64.add
    local.get 13
    i64.add
    local.tee 31
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    i64.add
    local.tee 23
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 31
    i64.add
    local.get 5
    i64.add
    local.tee 31
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 23
    i64.add
    local.tee 23
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 1
    i64.add
    local.tee 33
    local.get 22
    local.get 26
    i64.add
    local.tee 22
    local.get 21
    local.get 29
    local.get 30
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 26
    local.get 28
    i64.add
    local.get 9
    i64.add
    local.tee 28
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 21
    i64.add
    local.tee 29
    local.get 26
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 26
    local.get 28
    i64.add
    local.get 8
    i64.add
    local.tee 28
    local.get 21
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 30
    local.get 25
    local.get 14
    local.get 22
    local.get 32
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 15
    i64.add
    local.get 2
    i64.add
    local.tee 15
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 14
    i64.add
    local.tee 25
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 15
    i64.add
    local.get 11
    i64.add
    local.tee 15
    local.get 14
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 14
    local.get 25
    i64.add
    local.tee 25
    i64.add
    local.tee 32
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 33
    i64.add
    local.get 4
    i64.add
    local.tee 33
    local.get 30
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 30
    local.get 32
    i64.add
    local.tee 32
    local.get 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 34
    local.get 36
    i64.add
    local.tee 35
    local.get 27
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 27
    local.get 28
    i64.add
    local.get 10
    i64.add
    local.tee 28
    local.get 14
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 14
    local.get 23
    i64.add
    local.tee 23
    local.get 27
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 27
    local.get 28
    i64.add
    local.get 19
    i64.add
    local.tee 28
    local.get 14
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 14
    local.get 25
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 31
    i64.add
    local.get 16
    i64.add
    local.tee 25
    local.get 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 31
    local.get 21
    local.get 29
    i64.add
    local.tee 21
    i64.add
    local.tee 29
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 25
    i64.add
    local.get 7
    i64.add
    local.tee 25
    local.get 31
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 31
    local.get 29
    i64.add
    local.tee 29
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 21
    local.get 26
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 21
    local.get 15
    i64.add
    local.get 6
    i64.add
    local.tee 15
    local.get 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    local.get 35
    i64.add
    local.tee 26
    local.get 21
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 21
    local.get 15
    i64.add
    local.get 3
    i64.add
    local.tee 15
    i64.add
    local.get 7
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 34
    i64.add
    local.get 6
    i64.add
    local.tee 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 35
    local.get 36
    i64.add
    local.tee 36
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 14
    local.get 23
    i64.add
    local.tee 14
    local.get 15
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 15
    local.get 32
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 25
    i64.add
    local.get 10
    i64.add
    local.tee 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    i64.add
    local.tee 25
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 23
    i64.add
    local.get 11
    i64.add
    local.tee 23
    i64.add
    local.get 5
    i64.add
    local.tee 32
    local.get 15
    local.get 26
    i64.add
    local.tee 15
    local.get 31
    local.get 14
    local.get 27
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 33
    i64.add
    local.get 8
    i64.add
    local.tee 26
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 27
    i64.add
    local.tee 31
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 26
    i64.add
    local.get 12
    i64.add
    local.tee 26
    local.get 27
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 27
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 33
    local.get 29
    local.get 30
    local.get 15
    local.get 21
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 28
    i64.add
    local.get 1
    i64.add
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 28
    i64.add
    local.tee 29
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 21
    i64.add
    local.get 3
    i64.add
    local.tee 21
    local.get 28
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 28
    local.get 29
    i64.add
    local.tee 29
    i64.add
    local.tee 30
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 32
    i64.add
    local.get 13
    i64.add
    local.tee 32
    local.get 33
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 33
    local.get 30
    i64.add
    local.tee 30
    local.get 26
    local.get 23
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    local.get 25
    i64.add
    local.tee 24
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 9
    i64.add
    local.tee 25
    local.get 28
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 26
    local.get 36
    i64.add
    local.tee 28
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 25
    i64.add
    local.get 2
    i64.add
    local.tee 25
    local.get 26
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 26
    local.get 29
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 34
    i64.add
    local.get 4
    i64.add
    local.tee 29
    local.get 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    local.get 27
    local.get 31
    i64.add
    local.tee 27
    i64.add
    local.tee 31
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 29
    i64.add
    local.get 18
    i64.add
    local.tee 29
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    local.get 31
    i64.add
    local.tee 31
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 27
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 19
    i64.add
    local.tee 21
    local.get 35
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 27
    local.get 24
    i64.add
    local.tee 24
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 16
    i64.add
    local.tee 21
    i64.add
    local.get 12
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 34
    i64.add
    local.get 7
    i64.add
    local.tee 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 35
    local.get 36
    i64.add
    local.tee 36
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 26
    local.get 28
    i64.add
    local.tee 26
    local.get 21
    local.get 27
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 30
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 29
    i64.add
    local.get 4
    i64.add
    local.tee 27
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 28
    i64.add
    local.tee 29
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 27
    i64.add
    local.get 16
    i64.add
    local.tee 27
    i64.add
    local.get 1
    i64.add
    local.tee 30
    local.get 21
    local.get 24
    i64.add
    local.tee 21
    local.get 23
    local.get 26
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 32
    i64.add
    local.get 19
    i64.add
    local.tee 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    i64.add
    local.tee 26
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 24
    i64.add
    local.get 9
    i64.add
    local.tee 24
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 32
    local.get 31
    local.get 33
    local.get 21
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 25
    i64.add
    local.get 10
    i64.add
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    i64.add
    local.tee 31
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 13
    i64.add
    local.tee 21
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    local.get 31
    i64.add
    local.tee 31
    i64.add
    local.tee 33
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 30
    i64.add
    local.get 5
    i64.add
    local.tee 30
    local.get 32
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 32
    local.get 33
    i64.add
    local.tee 33
    local.get 27
    local.get 28
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 27
    local.get 29
    i64.add
    local.tee 28
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 24
    i64.add
    local.get 3
    i64.add
    local.tee 24
    local.get 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    local.get 36
    i64.add
    local.tee 29
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 24
    i64.add
    local.get 18
    i64.add
    local.tee 24
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    local.get 31
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 34
    i64.add
    local.get 2
    i64.add
    local.tee 31
    local.get 27
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 27
    local.get 23
    local.get 26
    i64.add
    local.tee 23
    i64.add
    local.tee 26
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 31
    i64.add
    local.get 6
    i64.add
    local.tee 31
    local.get 27
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 27
    local.get 26
    i64.add
    local.tee 26
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 21
    local.get 23
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 8
    i64.add
    local.tee 21
    local.get 35
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    local.get 28
    i64.add
    local.tee 28
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 21
    i64.add
    local.get 11
    i64.add
    local.tee 21
    i64.add
    local.get 5
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 34
    i64.add
    local.get 8
    i64.add
    local.tee 34
    local.get 26
    local.get 32
    local.get 21
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 28
    i64.add
    local.tee 23
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 24
    i64.add
    local.get 9
    i64.add
    local.tee 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 28
    i64.add
    local.tee 26
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 24
    i64.add
    local.get 6
    i64.add
    local.tee 24
    local.get 28
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 28
    local.get 26
    i64.add
    local.tee 26
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 4
    i64.add
    local.tee 32
    local.get 25
    local.get 29
    i64.add
    local.tee 25
    local.get 21
    local.get 33
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 31
    i64.add
    local.get 3
    i64.add
    local.tee 29
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 21
    i64.add
    local.tee 31
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 29
    i64.add
    local.get 2
    i64.add
    local.tee 29
    local.get 21
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 33
    local.get 23
    local.get 27
    local.get 25
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 30
    i64.add
    local.get 1
    i64.add
    local.tee 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 27
    i64.add
    local.tee 23
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 25
    i64.add
    local.get 19
    i64.add
    local.tee 25
    local.get 27
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 27
    local.get 23
    i64.add
    local.tee 23
    i64.add
    local.tee 30
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 32
    i64.add
    local.get 12
    i64.add
    local.tee 32
    local.get 33
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 33
    local.get 30
    i64.add
    local.tee 30
    local.get 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 34
    local.get 36
    i64.add
    local.tee 35
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 29
    i64.add
    local.get 18
    i64.add
    local.tee 29
    local.get 27
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 27
    local.get 26
    i64.add
    local.tee 26
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 29
    i64.add
    local.get 11
    i64.add
    local.tee 29
    local.get 27
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 27
    local.get 23
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 24
    i64.add
    local.get 13
    i64.add
    local.tee 23
    local.get 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    local.get 21
    local.get 31
    i64.add
    local.tee 21
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 23
    i64.add
    local.get 16
    i64.add
    local.tee 23
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 31
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 21
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 25
    i64.add
    local.get 10
    i64.add
    local.tee 21
    local.get 28
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    local.get 35
    i64.add
    local.tee 28
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 21
    i64.add
    local.get 7
    i64.add
    local.tee 21
    i64.add
    local.get 18
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 34
    i64.add
    local.get 5
    i64.add
    local.tee 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 35
    local.get 36
    i64.add
    local.tee 36
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 27
    local.get 26
    i64.add
    local.tee 26
    local.get 21
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 30
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 23
    i64.add
    local.get 3
    i64.add
    local.tee 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 23
    i64.add
    local.get 7
    i64.add
    local.tee 23
    i64.add
    local.get 2
    i64.add
    local.tee 30
    local.get 21
    local.get 28
    i64.add
    local.tee 21
    local.get 24
    local.get 26
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 32
    i64.add
    local.get 11
    i64.add
    local.tee 26
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    i64.add
    local.tee 28
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 26
    i64.add
    local.get 4
    i64.add
    local.tee 26
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 32
    local.get 31
    local.get 33
    local.get 21
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 29
    i64.add
    local.get 6
    i64.add
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 29
    i64.add
    local.tee 31
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 21
    i64.add
    local.get 10
    i64.add
    local.tee 21
    local.get 29
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 29
    local.get 31
    i64.add
    local.tee 31
    i64.add
    local.tee 33
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 30
    i64.add
    local.get 12
    i64.add
    local.tee 30
    local.get 32
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 32
    local.get 33
    i64.add
    local.tee 33
    local.get 26
    local.get 23
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    local.get 27
    i64.add
    local.tee 25
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 16
    i64.add
    local.tee 26
    local.get 29
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 27
    local.get 36
    i64.add
    local.tee 29
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 26
    i64.add
    local.get 9
    i64.add
    local.tee 26
    local.get 27
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 27
    local.get 31
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 34
    i64.add
    local.get 19
    i64.add
    local.tee 31
    local.get 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    local.get 24
    local.get 28
    i64.add
    local.tee 24
    i64.add
    local.tee 28
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 31
    i64.add
    local.get 1
    i64.add
    local.tee 31
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    local.get 28
    i64.add
    local.tee 28
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 24
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 8
    i64.add
    local.tee 21
    local.get 35
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    local.get 25
    i64.add
    local.tee 25
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 13
    i64.add
    local.tee 21
    i64.add
    local.get 13
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 34
    i64.add
    local.get 12
    i64.add
    local.tee 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 35
    local.get 36
    i64.add
    local.tee 36
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 27
    local.get 29
    i64.add
    local.tee 27
    local.get 21
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 33
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 31
    i64.add
    local.get 16
    i64.add
    local.tee 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 29
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 24
    i64.add
    local.get 8
    i64.add
    local.tee 24
    i64.add
    local.get 18
    i64.add
    local.tee 33
    local.get 21
    local.get 25
    i64.add
    local.tee 21
    local.get 23
    local.get 27
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 30
    i64.add
    local.get 7
    i64.add
    local.tee 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 25
    i64.add
    local.get 1
    i64.add
    local.tee 25
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 30
    local.get 28
    local.get 32
    local.get 21
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 26
    i64.add
    local.get 2
    i64.add
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 26
    i64.add
    local.tee 28
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 5
    i64.add
    local.tee 21
    local.get 26
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 26
    local.get 28
    i64.add
    local.tee 28
    i64.add
    local.tee 32
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 33
    i64.add
    local.get 4
    i64.add
    local.tee 33
    local.get 30
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 30
    local.get 32
    i64.add
    local.tee 32
    local.get 24
    local.get 29
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 31
    i64.add
    local.tee 29
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 25
    i64.add
    local.get 6
    i64.add
    local.tee 25
    local.get 26
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 26
    local.get 36
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 25
    i64.add
    local.get 19
    i64.add
    local.tee 25
    local.get 26
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 26
    local.get 28
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 34
    i64.add
    local.get 9
    i64.add
    local.tee 28
    local.get 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    local.get 23
    local.get 27
    i64.add
    local.tee 23
    i64.add
    local.tee 27
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 28
    i64.add
    local.get 3
    i64.add
    local.tee 28
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 27
    i64.add
    local.tee 27
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 21
    local.get 23
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 11
    i64.add
    local.tee 21
    local.get 35
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    local.get 29
    i64.add
    local.tee 29
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 21
    i64.add
    local.get 10
    i64.add
    local.tee 21
    i64.add
    local.get 4
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 34
    i64.add
    local.get 9
    i64.add
    local.tee 34
    local.get 27
    local.get 30
    local.get 21
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 29
    i64.add
    local.tee 23
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 25
    i64.add
    local.get 12
    i64.add
    local.tee 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 29
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 25
    i64.add
    local.get 10
    i64.add
    local.tee 25
    local.get 29
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 29
    local.get 27
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 3
    i64.add
    local.tee 30
    local.get 26
    local.get 31
    i64.add
    local.tee 26
    local.get 21
    local.get 32
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 28
    i64.add
    local.get 7
    i64.add
    local.tee 28
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 21
    i64.add
    local.tee 31
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 28
    i64.add
    local.get 16
    i64.add
    local.tee 28
    local.get 21
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 32
    local.get 23
    local.get 24
    local.get 26
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 33
    i64.add
    local.get 19
    i64.add
    local.tee 26
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    i64.add
    local.tee 23
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 26
    i64.add
    local.get 13
    i64.add
    local.tee 26
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 23
    i64.add
    local.tee 23
    i64.add
    local.tee 33
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 30
    i64.add
    local.get 5
    i64.add
    local.tee 30
    local.get 32
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 32
    local.get 33
    i64.add
    local.tee 33
    local.get 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 34
    local.get 36
    i64.add
    local.tee 35
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 28
    i64.add
    local.get 11
    i64.add
    local.tee 28
    local.get 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    local.get 27
    i64.add
    local.tee 27
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 28
    i64.add
    local.get 18
    i64.add
    local.tee 28
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 23
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 25
    i64.add
    local.get 1
    i64.add
    local.tee 23
    local.get 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    local.get 21
    local.get 31
    i64.add
    local.tee 21
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 23
    i64.add
    local.get 6
    i64.add
    local.tee 23
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    local.get 31
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 21
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 26
    i64.add
    local.get 8
    i64.add
    local.tee 21
    local.get 29
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 26
    local.get 35
    i64.add
    local.tee 29
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 21
    i64.add
    local.get 2
    i64.add
    local.tee 21
    i64.add
    local.get 13
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 34
    i64.add
    local.get 9
    i64.add
    local.tee 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 35
    local.get 36
    i64.add
    local.tee 36
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 24
    local.get 27
    i64.add
    local.tee 24
    local.get 21
    local.get 26
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 33
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 23
    i64.add
    local.get 18
    i64.add
    local.tee 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 26
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 23
    i64.add
    local.get 8
    i64.add
    local.tee 23
    i64.add
    local.get 7
    i64.add
    local.tee 33
    local.get 21
    local.get 29
    i64.add
    local.tee 21
    local.get 25
    local.get 24
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 30
    i64.add
    local.get 6
    i64.add
    local.tee 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    i64.add
    local.tee 29
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 24
    i64.add
    local.get 11
    i64.add
    local.tee 24
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 30
    local.get 31
    local.get 32
    local.get 21
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 28
    i64.add
    local.get 10
    i64.add
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 28
    i64.add
    local.tee 31
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 21
    i64.add
    local.get 4
    i64.add
    local.tee 21
    local.get 28
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 28
    local.get 31
    i64.add
    local.tee 31
    i64.add
    local.tee 32
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 33
    i64.add
    local.get 3
    i64.add
    local.tee 33
    local.get 30
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 30
    local.get 32
    i64.add
    local.tee 32
    local.get 24
    local.get 23
    local.get 26
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    local.get 27
    i64.add
    local.tee 26
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 5
    i64.add
    local.tee 24
    local.get 28
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 27
    local.get 36
    i64.add
    local.tee 28
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 24
    i64.add
    local.get 1
    i64.add
    local.tee 24
    local.get 27
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 27
    local.get 31
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 34
    i64.add
    local.get 12
    i64.add
    local.tee 31
    local.get 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    local.get 25
    local.get 29
    i64.add
    local.tee 25
    i64.add
    local.tee 29
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 31
    i64.add
    local.get 19
    i64.add
    local.tee 31
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    local.get 29
    i64.add
    local.tee 29
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 25
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 16
    i64.add
    local.tee 21
    local.get 35
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    local.get 26
    i64.add
    local.tee 26
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 2
    i64.add
    local.tee 21
    i64.add
    local.get 19
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 34
    i64.add
    local.get 18
    i64.add
    local.tee 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 35
    local.get 36
    i64.add
    local.tee 36
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 27
    local.get 28
    i64.add
    local.tee 27
    local.get 21
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 32
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 31
    i64.add
    local.get 11
    i64.add
    local.tee 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 28
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 25
    i64.add
    local.get 2
    i64.add
    local.tee 25
    i64.add
    local.get 9
    i64.add
    local.tee 32
    local.get 21
    local.get 26
    i64.add
    local.tee 21
    local.get 23
    local.get 27
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 33
    i64.add
    local.get 5
    i64.add
    local.tee 26
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 26
    i64.add
    local.get 3
    i64.add
    local.tee 26
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 23
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 33
    local.get 29
    local.get 30
    local.get 21
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 24
    i64.add
    local.get 16
    i64.add
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    i64.add
    local.tee 29
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 21
    i64.add
    local.get 1
    i64.add
    local.tee 21
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 29
    i64.add
    local.tee 29
    i64.add
    local.tee 30
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 32
    i64.add
    local.get 13
    i64.add
    local.tee 32
    local.get 33
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 33
    local.get 30
    i64.add
    local.tee 30
    local.get 25
    local.get 28
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    local.get 31
    i64.add
    local.tee 28
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 26
    i64.add
    local.get 8
    i64.add
    local.tee 26
    local.get 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    local.get 36
    i64.add
    local.tee 31
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 26
    i64.add
    local.get 10
    i64.add
    local.tee 26
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 24
    local.get 29
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 34
    i64.add
    local.get 4
    i64.add
    local.tee 29
    local.get 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    local.get 23
    local.get 27
    i64.add
    local.tee 23
    i64.add
    local.tee 27
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 29
    i64.add
    local.get 7
    i64.add
    local.tee 29
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    local.get 27
    i64.add
    local.tee 27
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 21
    local.get 23
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 12
    i64.add
    local.tee 21
    local.get 35
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    local.get 28
    i64.add
    local.tee 28
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 21
    i64.add
    local.get 6
    i64.add
    local.tee 21
    i64.add
    local.get 18
    i64.add
    local.tee 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 35
    i64.add
    local.tee 36
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 34
    i64.add
    local.get 19
    i64.add
    local.tee 34
    local.get 27
    local.get 33
    local.get 21
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 28
    i64.add
    local.tee 23
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 26
    i64.add
    local.get 6
    i64.add
    local.tee 26
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 28
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 26
    i64.add
    local.get 16
    i64.add
    local.tee 26
    local.get 28
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 28
    local.get 27
    i64.add
    local.tee 27
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    i64.add
    local.get 13
    i64.add
    local.tee 33
    local.get 24
    local.get 31
    i64.add
    local.tee 24
    local.get 21
    local.get 30
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 29
    i64.add
    local.get 2
    i64.add
    local.tee 29
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 21
    i64.add
    local.tee 30
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 29
    i64.add
    local.get 1
    i64.add
    local.tee 29
    local.get 21
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 31
    local.get 23
    local.get 25
    local.get 24
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 32
    i64.add
    local.get 3
    i64.add
    local.tee 24
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    i64.add
    local.tee 23
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 24
    i64.add
    local.get 4
    i64.add
    local.tee 24
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    local.get 23
    i64.add
    local.tee 23
    i64.add
    local.tee 32
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 33
    i64.add
    local.get 8
    i64.add
    local.tee 33
    local.get 31
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 31
    local.get 32
    i64.add
    local.tee 32
    local.get 34
    local.get 35
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 34
    local.get 36
    i64.add
    local.tee 35
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 29
    i64.add
    local.get 7
    i64.add
    local.tee 29
    local.get 25
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 25
    local.get 27
    i64.add
    local.tee 27
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 29
    i64.add
    local.get 12
    i64.add
    local.tee 29
    local.get 25
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 25
    local.get 23
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 26
    i64.add
    local.get 11
    i64.add
    local.tee 23
    local.get 34
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 26
    local.get 21
    local.get 30
    i64.add
    local.tee 21
    i64.add
    local.tee 30
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 23
    i64.add
    local.get 9
    i64.add
    local.tee 23
    local.get 26
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 26
    local.get 30
    i64.add
    local.tee 30
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 21
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 15
    local.get 24
    i64.add
    local.get 5
    i64.add
    local.tee 21
    local.get 28
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 24
    local.get 35
    i64.add
    local.tee 28
    local.get 15
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 15
    local.get 21
    i64.add
    local.get 10
    i64.add
    local.tee 21
    i64.add
    local.get 2
    i64.add
    local.tee 2
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 34
    i64.add
    local.tee 35
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 2
    i64.add
    local.get 11
    i64.add
    local.tee 2
    local.get 34
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 11
    local.get 35
    i64.add
    local.tee 34
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 22
    local.get 25
    local.get 27
    i64.add
    local.tee 25
    local.get 21
    local.get 24
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 21
    local.get 32
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 20
    local.get 23
    i64.add
    local.get 13
    i64.add
    local.tee 13
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 23
    i64.add
    local.tee 24
    local.get 20
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 20
    local.get 13
    i64.add
    local.get 5
    i64.add
    local.tee 5
    i64.add
    local.get 16
    i64.add
    local.tee 16
    local.get 21
    local.get 28
    i64.add
    local.tee 13
    local.get 26
    local.get 25
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 14
    local.get 33
    i64.add
    local.get 12
    i64.add
    local.tee 12
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 21
    i64.add
    local.tee 25
    local.get 14
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 14
    local.get 12
    i64.add
    local.get 18
    i64.add
    local.tee 18
    local.get 21
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 12
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 21
    local.get 30
    local.get 31
    local.get 13
    local.get 15
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 13
    local.get 29
    i64.add
    local.get 9
    i64.add
    local.tee 9
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 15
    i64.add
    local.tee 26
    local.get 13
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 13
    local.get 9
    i64.add
    local.get 8
    i64.add
    local.tee 9
    local.get 15
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 8
    local.get 26
    i64.add
    local.tee 15
    i64.add
    local.tee 26
    local.get 22
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 22
    local.get 16
    i64.add
    local.get 7
    i64.add
    local.tee 16
    local.get 17
    i64.xor
    local.get 12
    local.get 25
    i64.add
    local.tee 7
    local.get 14
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 12
    local.get 9
    i64.add
    local.get 10
    i64.add
    local.tee 10
    local.get 11
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 11
    local.get 5
    local.get 23
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 5
    local.get 24
    i64.add
    local.tee 9
    i64.add
    local.tee 14
    local.get 12
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 12
    local.get 10
    i64.add
    local.get 19
    i64.add
    local.tee 19
    local.get 11
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 10
    local.get 14
    i64.add
    local.tee 11
    i64.xor
    i64.store offset=82048
    i32.const 0
    local.get 3
    local.get 6
    local.get 15
    local.get 13
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 13
    local.get 2
    i64.add
    i64.add
    local.tee 2
    local.get 5
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 5
    local.get 7
    i64.add
    local.tee 6
    local.get 13
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 7
    local.get 2
    i64.add
    i64.add
    local.tee 2
    i32.const 0
    i64.load offset=82056
    i64.xor
    local.get 4
    local.get 1
    local.get 18
    local.get 9
    local.get 20
    i64.xor
    i64.const 1
    i64.rotl
    local.tee 3
    i64.add
    i64.add
    local.tee 1
    local.get 8
    i64.xor
    i64.const 32
    i64.rotl
    local.tee 18
    local.get 34
    i64.add
    local.tee 9
    local.get 3
    i64.xor
    i64.const 40
    i64.rotl
    local.tee 3
    local.get 1
    i64.add
    i64.add
    local.tee 1
    local.get 18
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 4
    local.get 9
    i64.add
    local.tee 18
    i64.xor
    i64.store offset=82056
    i32.const 0
    local.get 19
    i32.const 0
    i64.load offset=82064
    i64.xor
    local.get 16
    local.get 21
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 16
    local.get 26
    i64.add
    local.tee 19
    i64.xor
    i64.store offset=82064
    i32.const 0
    local.get 1
    i32.const 0
    i64.load offset=82072
    i64.xor
    local.get 2
    local.get 5
    i64.xor
    i64.const 48
    i64.rotl
    local.tee 2
    local.get 6
    i64.add
    local.tee 1
    i64.xor
    i64.store offset=82072
    i32.const 0
    local.get 18
    local.get 3
    i64.xor
    i64.const 1
    i64.rotl
    i32.const 0
    i64.load offset=82080
    i64.xor
    local.get 2
    i64.xor
    i64.store offset=82080
    i32.const 0
    local.get 19
    local.get 22
    i64.xor
    i64.const 1
    i64.rotl
    i32.const 0
    i64.load offset=82088
    i64.xor
    local.get 10
    i64.xor
    i64.store offset=82088
    i32.const 0
    local.get 1
    local.get 7
    i64.xor
    i64.const 1
    i64.rotl
    i32.const 0
    i64.load offset=82096
    i64.xor
    local.get 4
    i64.xor
    i64.store offset=82096
    i32.const 0
    local.get 11
    local.get 12
    i64.xor
    i64.const 1
    i64.rotl
    i32.const 0
    i64.load offset=82104
    i64.xor
    local.get 16
    i64.xor
    i64.store offset=82104)
  (func (;3;) (export "Hash_Final") (type 3)
    (local i32 i64 i32 i64 i32 i32)
    global.get 0
    i32.const 64
    i32.sub
    local.tee 0
    global.set 0
    block  ;; label = @1
      i32.const 0
      i64.load offset=82128
      i64.const 0
      i64.ne
      br_if 0 (;@1;)
      i32.const 0
      i32.const 0
      i64.load offset=82112
      local.tee 1
      i32.const 0
      i32.load offset=82272
      local.tee 2
      i64.extend_i32_s
      i64.add
      local.tee 3
      i64.store offset=82112
      i32.const 0
      i32.const 0
      i64.load offset=82120
      local.get 3
      local.get 1
      i64.lt_u
      i64.extend_i32_u
      i64.add
      i64.store offset=82120
      block  ;; label = @2
        i32.const 0
        i32.load8_u offset=82280
        i32.eqz
        br_if 0 (;@2;)
        i32.const 0
        i64.const -1
        i64.store offset=82136
      end
      i32.const 0
      i64.const -1
      i64.store offset=82128
      block  ;; label = @2
        local.get 2
        i32.const 127
        i32.gt_s
        br_if 0 (;@2;)
        i32.const 0
        local.set 4
        loop  ;; label = @3
          local.get 2
          local.get 4
          i32.add
          i32.const 82144
          i32.add
          i32.const 0
          i32.store8
          local.get 4
          i32.const 1
          i32.add
          local.tee 4
          i32.const 128
          i32.const 0
          i32.load offset=82272
          local.tee 2
          i32.sub
          i32.lt_s
          br_if 0 (;@3;)
        end
      end
      i32.const 82144
      call 2
      local.get 0
      i32.const 0
      i64.load offset=82048
      i64.store
      local.get 0
      i32.const 0
      i64.load offset=82056
      i64.store offset=8
      local.get 0
      i32.const 0
      i64.load offset=82064
      i64.store offset=16
      local.get 0
      i32.const 0
      i64.load offset=82072
      i64.store offset=24
      local.get 0
      i32.const 0
      i64.load offset=82080
      i64.store offset=32
      local.get 0
      i32.const 0
      i64.load offset=82088
      i64.store offset=40
      local.get 0
      i32.const 0
      i64.load offset=82096
      i64.store offset=48
      local.get 0
      i32.const 0
      i64.load offset=82104
      i64.store offset=56
      i32.const 0
      i32.load offset=82276
      local.tee 5
      i32.const 1
      i32.lt_s
      br_if 0 (;@1;)
      i32.const 0
      local.set 2
      i32.const 0
      local.set 4
      loop  ;; label = @2
        local.get 4
        i32.const 65664
        i32.add
        local.get 0
        local.get 4
        i32.add
        i32.load8_u
        i32.store8
        local.get 4
        i32.const 1
        i32.add
        local.set 4
        local.get 5
        local.get 2
        i32.const 1
        i32.add
        local.tee 2
        i32.const 255
        i32.and
        i32.gt_u
        br_if 0 (;@2;)
      end
    end
    local.get 0
    i32.const 64
    i32.add
    global.set 0)
  (func (;4;) (type 1) (param i32 i32)
    (local i32 i32 i64)
    global.get 0
    i32.const 128
    i32.sub
    local.tee 2
    global.set 0
    i32.const 0
    i32.const 257
    i32.store16 offset=82290
    i32.const 0
    local.get 1
    i32.store8 offset=82289
    i32.const 0
    local.get 0
    i32.store8 offset=82288
    i32.const -240
    local.set 0
    loop  ;; label = @1
      local.get 0
      i32.const 82304
      i32.add
      i64.const 0
      i64.store align=1
      local.get 0
      i32.const 82296
      i32.add
      i64.const 0
      i64.store align=1
      local.get 0
      i32.const 82288
      i32.add
      i64.const 0
      i64.store align=1
      local.get 0
      i32.const 24
      i32.add
      local.tee 0
      br_if 0 (;@1;)
    end
    i32.const 0
    local.set 3
    i32.const 0
    i32.const 0
    i64.load offset=82288
    local.tee 4
    i64.const 7640891576956012808
    i64.xor
    i64.store offset=82048
    i32.const 0
    i32.const 0
    i64.load offset=82296
    i64.const -4942790177534073029
    i64.xor
    i64.store offset=82056
    i32.const 0
    i32.const 0
    i64.load offset=82304
    i64.const 4354685564936845355
    i64.xor
    i64.store offset=82064
    i32.const 0
    i32.const 0
    i64.load offset=82312
    i64.const -6534734903238641935
    i64.xor
    i64.store offset=82072
    i32.const 0
    i32.const 0
    i64.load offset=82320
    i64.const 5840696475078001361
    i64.xor
    i64.store offset=82080
    i32.const 0
    i32.const 0
    i64.load offset=82328
    i64.const -7276294671716946913
    i64.xor
    i64.store offset=82088
    i32.const 0
    i32.const 0
    i64.load offset=82336
    i64.const 2270897969802886507
    i64.xor
    i64.store offset=82096
    i32.const 0
    i32.const 0
    i64.load offset=82344
    i64.const 6620516959819538809
    i64.xor
    i64.store offset=82104
    i32.const 0
    local.get 4
    i32.wrap_i64
    i32.const 255
    i32.and
    i32.store offset=82276
    block  ;; label = @1
      local.get 1
      i32.eqz
      br_if 0 (;@1;)
      local.get 2
      i64.const 0
      i64.store offset=120
      local.get 2
      i64.const 0
      i64.store offset=112
      local.get 2
      i64.const 0
      i64.store offset=104
      local.get 2
      i64.const 0
      i64.store offset=96
      local.get 2
      i64.const 0
      i64.store offset=88
      local.get 2
      i64.const 0
      i64.store offset=80
      local.get 2
      i64.const 0
      i64.store offset=72
      local.get 2
      i64.const 0
      i64.store offset=64
      local.get 2
      i64.const 0
      i64.store offset=56
      local.get 2
      i64.const 0
      i64.store offset=48
      local.get 2
      i64.const 0
      i64.store offset=40
      local.get 2
      i64.const 0
      i64.store offset=32
      local.get 2
      i64.const 0
      i64.store offset=24
      local.get 2
      i64.const 0
      i64.store offset=16
      local.get 2
      i64.const 0
      i64.store offset=8
      local.get 2
      i64.const 0
      i64.store
      i32.const 0
      local.set 0
      loop  ;; label = @2
        local.get 2
        local.get 0
        i32.add
        local.get 0
        i32.const 65664
        i32.add
        i32.load8_u
        i32.store8
        local.get 0
        i32.const 1
        i32.add
        local.set 0
        local.get 1
        local.get 3
        i32.const 1
        i32.add
        local.tee 3
        i32.const 255
        i32.and
        i32.gt_u
        br_if 0 (;@2;)
      end
      local.get 2
      i32.const 128
      call 1
    end
    local.get 2
    i32.const 128
    i32.add
    global.set 0)
  (func (;5;) (export "Hash_Init") (type 2) (param i32)
    local.get 0
    i32.const 3
    i32.shr_u
    i32.const 8191
    i32.and
    local.get 0
    i32.const 16
    i32.shr_u
    call 4)
  (func (;6;) (export "Hash_Update") (type 2) (param i32)
    i32.const 65664
    local.get 0
    call 1)
  (func (;7;) (export "Hash_GetState") (type 0) (result i32)
    i32.const 82048)
  (func (;8;) (export "Hash_Calculate") (type 1) (param i32 i32)
    local.get 1
    i32.const 3
    i32.shr_u
    i32.const 8191
    i32.and
    local.get 1
    i32.const 16
    i32.shr_u
    call 4
    i32.const 65664
    local.get 0
    call 1
    call 3)
  (memory (;0;) (export "memory") 2 2)
  (global (;0;) (export "__stack_pointer") (mut i32) (i32.const 65536))
  (global (;1;) (export "STATE_SIZE") i32 (i32.const 65536))
  (data (;0;) (i32.const 65536) "\f0\00\00\00"))
