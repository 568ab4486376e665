! The Fortran 2008 interface of oneloopgen. Compile this file with your program, and link with -loneloopgen.
! Conventions, options and statuses are those of oneloopgen.h. Masses are squared, and each may be real or complex.
!
!   value = olg_c0(p1, p2, p12, m1, m2, m3, mu2=mu2, eps=-1, status=status)
!   call olg_tensor([p1, p2, p12], [m1, m2, m3], rank, values)    ! values(olg_index(3, "001"), -2:0)
!
! After an error the values are NaN, so that it shows even if `status` is not asked for.
! Procedures with local variables are recursive, so that -fno-automatic does not share those between threads.
module oneloopgen
    use, intrinsic :: iso_c_binding
    implicit none
    private

    public :: olg_a0, olg_b0, olg_b1, olg_b00, olg_b11, olg_db0, olg_db1, olg_db00
    public :: olg_db11, olg_c0, olg_d0, olg_e0, olg_f0
    public :: olg_coefficient, olg_tensor, olg_scalar_batch, olg_tensor_batch
    public :: olg_components, olg_components_batch, olg_component_count, olg_component_index
    public :: olg_cache_new, olg_cache_free, olg_cache_clear, olg_cache_hits, olg_cache_misses
    public :: olg_count, olg_index, olg_name, olg_strerror, olg_version, olg_best_width

    integer, parameter, public :: olg_max_rank = 40, olg_max_power = 24
    integer, parameter, public :: olg_max_component_legs = 8, olg_max_component_rank = 12
    integer, parameter, public :: olg_ok = 0, olg_singular = 1, olg_inaccurate = 2, olg_out_of_range = 4
    integer, parameter, public :: olg_near_shell = 8
    integer, parameter, public :: olg_bad_invariant = -1
    integer, parameter, public :: olg_bad_mass = -2
    integer, parameter, public :: olg_bad_mu2 = -3
    integer, parameter, public :: olg_bad_legs = -4
    integer, parameter, public :: olg_bad_rank = -5
    integer, parameter, public :: olg_bad_power = -6
    integer, parameter, public :: olg_bad_order = -7
    integer, parameter, public :: olg_bad_norm = -8
    integer, parameter, public :: olg_bad_rtol = -9
    integer, parameter, public :: olg_bad_onshell = -10
    integer, parameter, public :: olg_bad_width = -11
    integer, parameter, public :: olg_bad_threads = -12
    integer, parameter, public :: olg_bad_name = -13
    integer, parameter, public :: olg_bad_function = -14
    integer, parameter, public :: olg_bad_pointer = -15
    integer, parameter, public :: olg_bad_size = -16
    integer, parameter, public :: olg_no_memory = -17
    integer, parameter, public :: olg_bad_derivative = -18
    integer, parameter, public :: olg_stopped = -19
    integer, parameter, public :: olg_bad_momentum = -20
    integer, parameter, public :: olg_inconsistent = -21
    integer, parameter, public :: olg_norm_r_gamma = 0, olg_norm_gamma = 1, olg_norm_euler = 2, olg_norm_one = 3
    integer, parameter, public :: olg_width_auto = 0, olg_width_portable = 1, olg_width_avx2 = 2, olg_width_avx512 = 3
    integer, parameter, public :: olg_function_a0 = 0
    integer, parameter, public :: olg_function_b0 = 1
    integer, parameter, public :: olg_function_b1 = 2
    integer, parameter, public :: olg_function_b00 = 3
    integer, parameter, public :: olg_function_b11 = 4
    integer, parameter, public :: olg_function_db0 = 5
    integer, parameter, public :: olg_function_db1 = 6
    integer, parameter, public :: olg_function_db00 = 7
    integer, parameter, public :: olg_function_db11 = 8
    integer, parameter, public :: olg_function_c0 = 9
    integer, parameter, public :: olg_function_d0 = 10
    integer, parameter, public :: olg_function_e0 = 11
    integer, parameter, public :: olg_function_f0 = 12

    integer, parameter :: max_legs = 8
    integer, parameter :: legs_of(0:12) = [1, 2, 2, 2, 2, 2, 2, 2, 2, 3, 4, 5, 6]

    ! Remembers the faces that the loops of one event share. One thread may use it at a time.
    type, public :: olg_cache
        private
        type(c_ptr) :: address = c_null_ptr
    end type

    type, bind(c) :: c_options
        integer(c_size_t) :: size = 0
        real(c_double) :: mu2 = 1, rtol = 1e-10_c_double, onshell = 0
        integer(c_int) :: order = 0, eps = 0, norm = 0, width = 0, threads = 1, zeroed = 0
        integer(c_int) :: powers(max_legs) = 1
        integer(c_int) :: derivative(10) = 0
    end type

    type, bind(c) :: c_pair
        real(c_double) :: re, im
    end type

    type, bind(c) :: c_report
        real(c_double) :: error
        integer(c_int) :: status
    end type

    type, bind(c) :: c_column
        type(c_ptr) :: re, im
        integer(c_intptr_t) :: stride
    end type

    interface olg_a0
        module procedure a0_r, a0_c
    end interface
    interface olg_b0
        module procedure b0_rr, b0_rc, b0_cr, b0_cc
    end interface
    interface olg_b1
        module procedure b1_rr, b1_rc, b1_cr, b1_cc
    end interface
    interface olg_b00
        module procedure b00_rr, b00_rc, b00_cr, b00_cc
    end interface
    interface olg_b11
        module procedure b11_rr, b11_rc, b11_cr, b11_cc
    end interface
    interface olg_db0
        module procedure db0_rr, db0_rc, db0_cr, db0_cc
    end interface
    interface olg_db1
        module procedure db1_rr, db1_rc, db1_cr, db1_cc
    end interface
    interface olg_db00
        module procedure db00_rr, db00_rc, db00_cr, db00_cc
    end interface
    interface olg_db11
        module procedure db11_rr, db11_rc, db11_cr, db11_cc
    end interface
    interface olg_c0
        module procedure c0_rrr, c0_rrc, c0_rcr, c0_rcc, c0_crr, c0_crc, c0_ccr, c0_ccc
    end interface
    interface olg_d0
        module procedure d0_rrrr, d0_rrrc, d0_rrcr, d0_rrcc, d0_rcrr, d0_rcrc, d0_rccr, d0_rccc
        module procedure d0_crrr, d0_crrc, d0_crcr, d0_crcc, d0_ccrr, d0_ccrc, d0_cccr, d0_cccc
    end interface
    interface olg_e0
        module procedure e0_rrrrr, e0_ccccc
    end interface
    interface olg_f0
        module procedure f0_rrrrrr, f0_cccccc
    end interface
    interface olg_coefficient
        module procedure coefficient_r, coefficient_c
    end interface
    interface olg_tensor
        module procedure tensor_r, tensor_c
    end interface
    interface olg_scalar_batch
        module procedure scalar_batch_r, scalar_batch_c
    end interface
    interface olg_tensor_batch
        module procedure tensor_batch_r, tensor_batch_c
    end interface
    interface olg_components
        module procedure components_r, components_c
    end interface
    interface olg_components_batch
        module procedure components_batch_r, components_batch_c
    end interface

    interface
        function c_scalar(which, invariants, masses, options, report) bind(c, name="olg_scalar") result(value)
            import
            integer(c_int), value :: which
            real(c_double), intent(in) :: invariants(*)
            complex(c_double_complex), intent(in) :: masses(*)
            type(c_options), intent(in) :: options
            type(c_report), intent(out) :: report
            type(c_pair) :: value
        end function

        integer(c_int) function c_tensor(legs, rank, invariants, masses, options, values, uv, error) &
            bind(c, name="olg_tensor")
            import
            integer(c_int), value :: legs, rank
            real(c_double), intent(in) :: invariants(*)
            complex(c_double_complex), intent(in) :: masses(*)
            type(c_options), intent(in) :: options
            complex(c_double_complex), intent(out) :: values(*)
            type(c_ptr), value :: uv, error
        end function

        integer(c_int) function c_scalar_batch(which, points, arguments, mu2, options, values, errors, statuses) &
            bind(c, name="olg_scalar_batch")
            import
            integer(c_int), value :: which
            integer(c_size_t), value :: points
            type(c_column), intent(in) :: arguments(*), mu2
            type(c_options), intent(in) :: options
            complex(c_double_complex), intent(out) :: values(*)
            type(c_ptr), value :: errors, statuses
        end function

        integer(c_int) function c_tensor_batch(legs, rank, points, arguments, mu2, options, values, uv, errors, &
                                               statuses) bind(c, name="olg_tensor_batch")
            import
            integer(c_int), value :: legs, rank
            integer(c_size_t), value :: points
            type(c_column), intent(in) :: arguments(*), mu2
            type(c_options), intent(in) :: options
            complex(c_double_complex), intent(out) :: values(*)
            type(c_ptr), value :: uv, errors, statuses
        end function

        pure integer(c_int) function c_count(legs, rank) bind(c, name="olg_count")
            import
            integer(c_int), value :: legs, rank
        end function

        pure integer(c_int) function c_index(legs, name) bind(c, name="olg_index")
            import
            integer(c_int), value :: legs
            character(kind=c_char), intent(in) :: name(*)
        end function

        integer(c_int) function c_name(legs, place, name, capacity) bind(c, name="olg_name")
            import
            integer(c_int), value :: legs, place
            character(kind=c_char), intent(inout) :: name(*)
            integer(c_size_t), value :: capacity
        end function

        pure type(c_ptr) function c_strerror(status) bind(c, name="olg_strerror")
            import
            integer(c_int), value :: status
        end function

        pure type(c_ptr) function c_version() bind(c, name="olg_version")
            import
        end function

        pure integer(c_size_t) function c_strlen(text) bind(c, name="strlen")
            import
            type(c_ptr), value :: text
        end function

        ! The widest olg_width that this processor runs.
        integer(c_int) function olg_best_width() bind(c, name="olg_best_width")
            import
        end function
    end interface

    interface
        integer(c_int) function c_components(legs, rank, momenta, masses, invariants, options, cache, values, uv, &
                                             error) bind(c, name="olg_components")
            import
            integer(c_int), value :: legs, rank
            real(c_double), intent(in) :: momenta(*)
            complex(c_double_complex), intent(in) :: masses(*)
            type(c_options), intent(in) :: options
            complex(c_double_complex), intent(out) :: values(*)
            type(c_ptr), value :: invariants, cache, uv, error
        end function

        integer(c_int) function c_components_batch(legs, rank, points, momenta, masses, mass_stride, invariants, mu2, &
                                                   options, cache, values, uv, errors, statuses) &
            bind(c, name="olg_components_batch")
            import
            integer(c_int), value :: legs, rank
            integer(c_size_t), value :: points, mass_stride
            real(c_double), intent(in) :: momenta(*)
            complex(c_double_complex), intent(in) :: masses(*)
            type(c_column), intent(in) :: mu2
            type(c_options), intent(in) :: options
            complex(c_double_complex), intent(out) :: values(*)
            type(c_ptr), value :: invariants, cache, uv, errors, statuses
        end function

        pure integer(c_int) function c_component_count(rank) bind(c, name="olg_component_count")
            import
            integer(c_int), value :: rank
        end function

        pure integer(c_int) function c_component_index(t, x, y, z) bind(c, name="olg_component_index")
            import
            integer(c_int), value :: t, x, y, z
        end function

        type(c_ptr) function c_cache_new(bytes) bind(c, name="olg_cache_new")
            import
            integer(c_size_t), value :: bytes
        end function

        subroutine c_cache_free(cache) bind(c, name="olg_cache_free")
            import
            type(c_ptr), value :: cache
        end subroutine

        subroutine c_cache_clear(cache) bind(c, name="olg_cache_clear")
            import
            type(c_ptr), value :: cache
        end subroutine

        integer(c_size_t) function c_cache_hits(cache) bind(c, name="olg_cache_hits")
            import
            type(c_ptr), value :: cache
        end function

        integer(c_size_t) function c_cache_misses(cache) bind(c, name="olg_cache_misses")
            import
            type(c_ptr), value :: cache
        end function
    end interface

contains

    ! ---- Names and messages ----

    ! How many coefficients there are up to `rank`, or a negative status.
    pure integer function olg_count(legs, rank)
        integer, intent(in) :: legs, rank
        olg_count = c_count(int(legs, c_int), int(rank, c_int))
    end function

    ! The index of a coefficient such as "001", counted from 1, or a negative status.
    pure integer function olg_index(legs, name)
        integer, intent(in) :: legs
        character(*), intent(in) :: name
        olg_index = c_index(int(legs, c_int), trim(name) // c_null_char)
        if (olg_index >= 0) olg_index = olg_index + 1
    end function

    ! The name of a coefficient, padded with blanks. It is all blank if there is no such coefficient.
    recursive function olg_name(legs, place) result(name)
        integer, intent(in) :: legs, place
        character(olg_max_rank) :: name
        character(olg_max_rank + 1, c_char) :: buffer
        name = ""
        if (c_name(int(legs, c_int), int(place - 1, c_int), buffer, len(buffer, c_size_t)) == olg_ok) then
            name = buffer(:index(buffer, c_null_char) - 1)
        end if
    end function

    ! One sentence on a status.
    function olg_strerror(status) result(text)
        integer, intent(in) :: status
        character(c_strlen(c_strerror(int(status, c_int)))) :: text
        call copy_text(c_strerror(int(status, c_int)), text)
    end function

    function olg_version() result(text)
        character(c_strlen(c_version())) :: text
        call copy_text(c_version(), text)
    end function

    ! ---- Short forms: the coefficient of eps**eps, by default the finite part ----
    ! They are impure only because a pure function could not set `error` and `status`.

    impure elemental function a0_r(m, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: m
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: a0_r
        a0_r = short_form(olg_function_a0, [0.0_c_double], &
            [complex(c_double_complex) :: m], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function a0_c(m, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        complex(c_double_complex), intent(in) :: m
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: a0_c
        a0_c = short_form(olg_function_a0, [0.0_c_double], &
            [complex(c_double_complex) :: m], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b0_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b0_rr
        b0_rr = short_form(olg_function_b0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b0_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b0_rc
        b0_rc = short_form(olg_function_b0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b0_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b0_cr
        b0_cr = short_form(olg_function_b0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b0_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b0_cc
        b0_cc = short_form(olg_function_b0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b1_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b1_rr
        b1_rr = short_form(olg_function_b1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b1_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b1_rc
        b1_rc = short_form(olg_function_b1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b1_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b1_cr
        b1_cr = short_form(olg_function_b1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b1_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b1_cc
        b1_cc = short_form(olg_function_b1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b00_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b00_rr
        b00_rr = short_form(olg_function_b00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b00_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b00_rc
        b00_rc = short_form(olg_function_b00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b00_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b00_cr
        b00_cr = short_form(olg_function_b00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b00_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b00_cc
        b00_cc = short_form(olg_function_b00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b11_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b11_rr
        b11_rr = short_form(olg_function_b11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b11_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b11_rc
        b11_rc = short_form(olg_function_b11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b11_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b11_cr
        b11_cr = short_form(olg_function_b11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function b11_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: b11_cc
        b11_cc = short_form(olg_function_b11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db0_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db0_rr
        db0_rr = short_form(olg_function_db0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db0_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db0_rc
        db0_rc = short_form(olg_function_db0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db0_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db0_cr
        db0_cr = short_form(olg_function_db0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db0_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db0_cc
        db0_cc = short_form(olg_function_db0, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db1_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db1_rr
        db1_rr = short_form(olg_function_db1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db1_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db1_rc
        db1_rc = short_form(olg_function_db1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db1_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db1_cr
        db1_cr = short_form(olg_function_db1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db1_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db1_cc
        db1_cc = short_form(olg_function_db1, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db00_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db00_rr
        db00_rr = short_form(olg_function_db00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db00_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db00_rc
        db00_rc = short_form(olg_function_db00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db00_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db00_cr
        db00_cr = short_form(olg_function_db00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db00_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db00_cc
        db00_cc = short_form(olg_function_db00, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db11_rr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db11_rr
        db11_rr = short_form(olg_function_db11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db11_rc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db11_rc
        db11_rc = short_form(olg_function_db11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db11_cr(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db11_cr
        db11_cr = short_form(olg_function_db11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function db11_cc(p, m1, m2, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: db11_cc
        db11_cc = short_form(olg_function_db11, [p], &
            [complex(c_double_complex) :: m1, m2], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_rrr(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_rrr
        c0_rrr = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_rrc(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_rrc
        c0_rrc = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_rcr(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_rcr
        c0_rcr = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_rcc(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_rcc
        c0_rcc = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_crr(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_crr
        c0_crr = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_crc(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_crc
        c0_crc = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_ccr(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_ccr
        c0_ccr = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function c0_ccc(p1, p2, p12, m1, m2, m3, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p12
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: c0_ccc
        c0_ccc = short_form(olg_function_c0, [p1, p2, p12], &
            [complex(c_double_complex) :: m1, m2, m3], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rrrr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rrrr
        d0_rrrr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rrrc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rrrc
        d0_rrrc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rrcr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rrcr
        d0_rrcr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rrcc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rrcc
        d0_rrcc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rcrr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rcrr
        d0_rcrr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rcrc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rcrc
        d0_rcrc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rccr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rccr
        d0_rccr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_rccc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        real(c_double), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_rccc
        d0_rccc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_crrr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_crrr
        d0_crrr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_crrc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_crrc
        d0_crrc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_crcr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_crcr
        d0_crcr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_crcc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        real(c_double), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_crcc
        d0_crcc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_ccrr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_ccrr
        d0_ccrr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_ccrc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        real(c_double), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_ccrc
        d0_ccrc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_cccr(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_cccr
        d0_cccr = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function d0_cccc(p1, p2, p3, p4, p12, p23, m1, m2, m3, m4, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p12, p23
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: d0_cccc
        d0_cccc = short_form(olg_function_d0, [p1, p2, p3, p4, p12, p23], &
            [complex(c_double_complex) :: m1, m2, m3, m4], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function e0_rrrrr(p1, p2, p3, p4, p5, p12, p23, p34, p45, p15, m1, m2, m3, m4, m5, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p5, p12, p23, p34, p45, p15
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in) :: m5
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: e0_rrrrr
        e0_rrrrr = short_form(olg_function_e0, [p1, p2, p3, p4, p5, p12, p23, p34, p45, p15], &
            [complex(c_double_complex) :: m1, m2, m3, m4, m5], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function e0_ccccc(p1, p2, p3, p4, p5, p12, p23, p34, p45, p15, m1, m2, m3, m4, m5, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p5, p12, p23, p34, p45, p15
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        complex(c_double_complex), intent(in) :: m5
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: e0_ccccc
        e0_ccccc = short_form(olg_function_e0, [p1, p2, p3, p4, p5, p12, p23, p34, p45, p15], &
            [complex(c_double_complex) :: m1, m2, m3, m4, m5], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function f0_rrrrrr(p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345, &
            m1, m2, m3, m4, m5, m6, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345
        real(c_double), intent(in) :: m1
        real(c_double), intent(in) :: m2
        real(c_double), intent(in) :: m3
        real(c_double), intent(in) :: m4
        real(c_double), intent(in) :: m5
        real(c_double), intent(in) :: m6
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: f0_rrrrrr
        f0_rrrrrr = short_form(olg_function_f0, &
            [p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345], &
            [complex(c_double_complex) :: m1, m2, m3, m4, m5, m6], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    impure elemental function f0_cccccc(p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345, &
            m1, m2, m3, m4, m5, m6, &
            mu2, eps, norm, rtol, onshell, width, error, status)
        real(c_double), intent(in) :: p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345
        complex(c_double_complex), intent(in) :: m1
        complex(c_double_complex), intent(in) :: m2
        complex(c_double_complex), intent(in) :: m3
        complex(c_double_complex), intent(in) :: m4
        complex(c_double_complex), intent(in) :: m5
        complex(c_double_complex), intent(in) :: m6
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: eps, norm, width
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: f0_cccccc
        f0_cccccc = short_form(olg_function_f0, &
            [p1, p2, p3, p4, p5, p6, p12, p23, p34, p45, p56, p16, p123, p234, p345], &
            [complex(c_double_complex) :: m1, m2, m3, m4, m5, m6], &
            options_from(mu2, norm, rtol, onshell, width, eps=eps), error, status)
    end function

    ! ---- With real masses: all coefficients, and batches ----

    ! values(i, k) receives the coefficient of eps**k, for k = -2 up to `order`, and uv(i) the UV share of the
    ! 1/eps pole. They may be larger than needed. The size of `masses` is the number of legs.
    recursive subroutine tensor_r(invariants, masses, rank, values, powers, mu2, order, norm, rtol, onshell, width, &
                                  uv, error, status, derivative)
        real(c_double), intent(in) :: invariants(:)
        real(c_double), intent(in) :: masses(:)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, -2:)
        integer, intent(in), optional :: powers(:), derivative(:), order, norm, width
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:)
        real(c_double), intent(out), optional, target :: error
        integer, intent(out), optional :: status
        type(c_options) :: options
        complex(c_double_complex) :: complex_masses(max_legs)
        type(c_ptr) :: uv_address, error_address
        integer :: outcome, count

        options = options_from(mu2, norm, rtol, onshell, width, order=order)
        call prepare_tensor(size(invariants), size(masses), rank, shape(values), powers, options, count, outcome)
        call prepare_derivative(size(masses), derivative, options, outcome)
        uv_address = c_null_ptr
        error_address = c_null_ptr
        if (present(uv)) then
            if (size(uv) < count) outcome = olg_bad_size
            if (outcome == olg_ok) uv_address = c_loc(uv(1))
        end if
        if (present(error)) error_address = c_loc(error)
        if (outcome == olg_ok) then
            complex_masses(:size(masses)) = masses
            outcome = c_tensor(size(masses, kind=c_int), int(rank, c_int), invariants, complex_masses, options, &
                               values(:count, :options%order), uv_address, error_address)
        end if
        if (outcome < 0) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(error)) error = real(not_a_number())
        end if
        if (present(status)) status = outcome
    end subroutine

    ! One Laurent term of one coefficient, such as "001", for use in an expression.
    recursive function coefficient_r(name, invariants, masses, powers, derivative, mu2, eps, norm, rtol, onshell, &
                                     width, error, status) result(value)
        character(*), intent(in) :: name
        real(c_double), intent(in) :: invariants(:)
        real(c_double), intent(in) :: masses(:)
        integer, intent(in), optional :: powers(:), derivative(:), eps, norm, width
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: value
        complex(c_double_complex), allocatable :: values(:, :)
        integer :: place, rank, power

        power = 0
        if (present(eps)) power = eps
        place = olg_index(size(masses), name)
        if (power < -2 .or. power > 1) place = olg_bad_order
        if (place < 0) then
            value = not_a_number()
            if (present(error)) error = real(value)
            if (present(status)) status = place
            return
        end if
        rank = merge(0, len_trim(name), place == 1)
        allocate (values(olg_count(size(masses), rank), -2:max(power, 0)))
        call tensor_r(invariants, masses, rank, values, powers, mu2, max(power, 0), norm, rtol, onshell, width, &
                      error=error, status=status, derivative=derivative)
        value = values(place, power)
    end function

    ! One of the olg_function_ short forms at many points: invariants(point, :), masses(point, :), values(point).
    ! `mu2s` gives each point its own mu2. `status` is the first error, or else the flags of all points.
    recursive subroutine scalar_batch_r(which, invariants, masses, values, mu2, mu2s, eps, norm, rtol, onshell, width, &
                                        threads, errors, statuses, status, derivative)
        integer, intent(in) :: which
        real(c_double), intent(in), contiguous, target :: invariants(:, :)
        real(c_double), intent(in), contiguous, target :: masses(:, :)
        complex(c_double_complex), intent(out) :: values(:)
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        real(c_double), intent(in), optional, contiguous, target :: mu2s(:)
        integer, intent(in), optional :: derivative(:), eps, norm, width, threads
        real(c_double), intent(out), optional, contiguous, target :: errors(:)
        integer(c_int), intent(out), optional, contiguous, target :: statuses(:)
        integer, intent(out), optional :: status
        type(c_options) :: options
        real(c_double), target :: common_scale
        type(c_column) :: columns(max_legs * (max_legs + 1) / 2), scales
        type(c_ptr) :: errors_address, statuses_address
        integer :: outcome, points, i

        options = options_from(mu2, norm, rtol, onshell, width, eps=eps, threads=threads)
        points = size(masses, 1)
        outcome = olg_ok
        if (which < 0 .or. which > ubound(legs_of, 1)) then
            outcome = olg_bad_function
        else if (size(masses, 2) /= legs_of(which) .or. size(values) /= points) then
            outcome = olg_bad_size
        end if
        call prepare_derivative(size(masses, 2), derivative, options, outcome)
        if (outcome == olg_ok .and. size(invariants, 2) /= size(masses, 2) * (size(masses, 2) - 1) / 2) then
            outcome = olg_bad_size
        end if
        if (size(invariants, 1) /= points) outcome = olg_bad_size
        if (present(mu2s)) then
            if (size(mu2s) /= points) outcome = olg_bad_size
        end if
        if (present(errors)) then
            if (size(errors) /= points) outcome = olg_bad_size
        end if
        if (present(statuses)) then
            if (size(statuses) /= points) outcome = olg_bad_size
        end if
        errors_address = c_null_ptr
        statuses_address = c_null_ptr
        if (outcome == olg_ok .and. points > 0) then
            do i = 1, size(invariants, 2)
                columns(i) = column_r(c_loc(invariants(1, i)))
            end do
            do i = 1, size(masses, 2)
                columns(size(invariants, 2) + i) = column_r(c_loc(masses(1, i)))
            end do
            ! As a column, a bad mu2 makes every point NaN.
            common_scale = options%mu2
            options%mu2 = 1
            scales = c_column(c_loc(common_scale), c_null_ptr, 0)
            if (present(mu2s)) scales = column_r(c_loc(mu2s(1)))
            if (present(errors)) errors_address = c_loc(errors(1))
            if (present(statuses)) statuses_address = c_loc(statuses(1))
            outcome = c_scalar_batch(int(which, c_int), int(points, c_size_t), columns, scales, options, values, &
                                     errors_address, statuses_address)
        end if
        if (whole_call_failed(outcome)) then
            values = not_a_number()
            if (present(errors)) errors = real(not_a_number())
            if (present(statuses)) statuses = int(outcome, c_int)
        end if
        if (present(status)) status = outcome
    end subroutine

    ! As olg_tensor at many points: values(point, i, k) and uv(point, i).
    recursive subroutine tensor_batch_r(invariants, masses, rank, values, powers, mu2, mu2s, order, norm, rtol, onshell, &
                                        width, threads, uv, errors, statuses, status, derivative)
        real(c_double), intent(in), contiguous, target :: invariants(:, :)
        real(c_double), intent(in), contiguous, target :: masses(:, :)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, :, -2:)
        integer, intent(in), optional :: powers(:), derivative(:), order, norm, width, threads
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        real(c_double), intent(in), optional, contiguous, target :: mu2s(:)
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:, :)
        real(c_double), intent(out), optional, contiguous, target :: errors(:)
        integer(c_int), intent(out), optional, contiguous, target :: statuses(:)
        integer, intent(out), optional :: status
        type(c_options) :: options
        real(c_double), target :: common_scale
        type(c_column) :: columns(max_legs * (max_legs + 1) / 2), scales
        type(c_ptr) :: uv_address, errors_address, statuses_address
        integer :: outcome, points, count, i

        options = options_from(mu2, norm, rtol, onshell, width, order=order, threads=threads)
        points = size(masses, 1)
        call prepare_tensor(size(invariants, 2), size(masses, 2), rank, [size(values, 2), size(values, 3)], powers, &
                            options, count, outcome)
        call prepare_derivative(size(masses, 2), derivative, options, outcome)
        if (size(values, 1) /= points) outcome = olg_bad_size
        uv_address = c_null_ptr
        if (present(uv)) then
            if (size(uv, 1) /= points .or. size(uv, 2) < count) outcome = olg_bad_size
            if (outcome == olg_ok .and. points > 0) uv_address = c_loc(uv(1, 1))
        end if
        if (outcome == olg_ok .and. size(invariants, 2) /= size(masses, 2) * (size(masses, 2) - 1) / 2) then
            outcome = olg_bad_size
        end if
        if (size(invariants, 1) /= points) outcome = olg_bad_size
        if (present(mu2s)) then
            if (size(mu2s) /= points) outcome = olg_bad_size
        end if
        if (present(errors)) then
            if (size(errors) /= points) outcome = olg_bad_size
        end if
        if (present(statuses)) then
            if (size(statuses) /= points) outcome = olg_bad_size
        end if
        errors_address = c_null_ptr
        statuses_address = c_null_ptr
        if (outcome == olg_ok .and. points > 0) then
            do i = 1, size(invariants, 2)
                columns(i) = column_r(c_loc(invariants(1, i)))
            end do
            do i = 1, size(masses, 2)
                columns(size(invariants, 2) + i) = column_r(c_loc(masses(1, i)))
            end do
            ! As a column, a bad mu2 makes every point NaN.
            common_scale = options%mu2
            options%mu2 = 1
            scales = c_column(c_loc(common_scale), c_null_ptr, 0)
            if (present(mu2s)) scales = column_r(c_loc(mu2s(1)))
            if (present(errors)) errors_address = c_loc(errors(1))
            if (present(statuses)) statuses_address = c_loc(statuses(1))
            outcome = c_tensor_batch(size(masses, 2, c_int), int(rank, c_int), int(points, c_size_t), columns, scales, &
                                     options, values(:, :count, :options%order), uv_address, errors_address, &
                                     statuses_address)
        end if
        if (whole_call_failed(outcome)) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(errors)) errors = real(not_a_number())
            if (present(statuses)) statuses = int(outcome, c_int)
        end if
        if (present(status)) status = outcome
    end subroutine

    ! ---- With complex masses: all coefficients, and batches ----

    ! values(i, k) receives the coefficient of eps**k, for k = -2 up to `order`, and uv(i) the UV share of the
    ! 1/eps pole. They may be larger than needed. The size of `masses` is the number of legs.
    recursive subroutine tensor_c(invariants, masses, rank, values, powers, mu2, order, norm, rtol, onshell, width, &
                                  uv, error, status, derivative)
        real(c_double), intent(in) :: invariants(:)
        complex(c_double_complex), intent(in) :: masses(:)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, -2:)
        integer, intent(in), optional :: powers(:), derivative(:), order, norm, width
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:)
        real(c_double), intent(out), optional, target :: error
        integer, intent(out), optional :: status
        type(c_options) :: options
        complex(c_double_complex) :: complex_masses(max_legs)
        type(c_ptr) :: uv_address, error_address
        integer :: outcome, count

        options = options_from(mu2, norm, rtol, onshell, width, order=order)
        call prepare_tensor(size(invariants), size(masses), rank, shape(values), powers, options, count, outcome)
        call prepare_derivative(size(masses), derivative, options, outcome)
        uv_address = c_null_ptr
        error_address = c_null_ptr
        if (present(uv)) then
            if (size(uv) < count) outcome = olg_bad_size
            if (outcome == olg_ok) uv_address = c_loc(uv(1))
        end if
        if (present(error)) error_address = c_loc(error)
        if (outcome == olg_ok) then
            complex_masses(:size(masses)) = masses
            outcome = c_tensor(size(masses, kind=c_int), int(rank, c_int), invariants, complex_masses, options, &
                               values(:count, :options%order), uv_address, error_address)
        end if
        if (outcome < 0) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(error)) error = real(not_a_number())
        end if
        if (present(status)) status = outcome
    end subroutine

    ! One Laurent term of one coefficient, such as "001", for use in an expression.
    recursive function coefficient_c(name, invariants, masses, powers, derivative, mu2, eps, norm, rtol, onshell, &
                                     width, error, status) result(value)
        character(*), intent(in) :: name
        real(c_double), intent(in) :: invariants(:)
        complex(c_double_complex), intent(in) :: masses(:)
        integer, intent(in), optional :: powers(:), derivative(:), eps, norm, width
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: value
        complex(c_double_complex), allocatable :: values(:, :)
        integer :: place, rank, power

        power = 0
        if (present(eps)) power = eps
        place = olg_index(size(masses), name)
        if (power < -2 .or. power > 1) place = olg_bad_order
        if (place < 0) then
            value = not_a_number()
            if (present(error)) error = real(value)
            if (present(status)) status = place
            return
        end if
        rank = merge(0, len_trim(name), place == 1)
        allocate (values(olg_count(size(masses), rank), -2:max(power, 0)))
        call tensor_c(invariants, masses, rank, values, powers, mu2, max(power, 0), norm, rtol, onshell, width, &
                      error=error, status=status, derivative=derivative)
        value = values(place, power)
    end function

    ! One of the olg_function_ short forms at many points: invariants(point, :), masses(point, :), values(point).
    ! `mu2s` gives each point its own mu2. `status` is the first error, or else the flags of all points.
    recursive subroutine scalar_batch_c(which, invariants, masses, values, mu2, mu2s, eps, norm, rtol, onshell, width, &
                                        threads, errors, statuses, status, derivative)
        integer, intent(in) :: which
        real(c_double), intent(in), contiguous, target :: invariants(:, :)
        complex(c_double_complex), intent(in), contiguous, target :: masses(:, :)
        complex(c_double_complex), intent(out) :: values(:)
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        real(c_double), intent(in), optional, contiguous, target :: mu2s(:)
        integer, intent(in), optional :: derivative(:), eps, norm, width, threads
        real(c_double), intent(out), optional, contiguous, target :: errors(:)
        integer(c_int), intent(out), optional, contiguous, target :: statuses(:)
        integer, intent(out), optional :: status
        type(c_options) :: options
        real(c_double), target :: common_scale
        type(c_column) :: columns(max_legs * (max_legs + 1) / 2), scales
        type(c_ptr) :: errors_address, statuses_address
        integer :: outcome, points, i

        options = options_from(mu2, norm, rtol, onshell, width, eps=eps, threads=threads)
        points = size(masses, 1)
        outcome = olg_ok
        if (which < 0 .or. which > ubound(legs_of, 1)) then
            outcome = olg_bad_function
        else if (size(masses, 2) /= legs_of(which) .or. size(values) /= points) then
            outcome = olg_bad_size
        end if
        call prepare_derivative(size(masses, 2), derivative, options, outcome)
        if (outcome == olg_ok .and. size(invariants, 2) /= size(masses, 2) * (size(masses, 2) - 1) / 2) then
            outcome = olg_bad_size
        end if
        if (size(invariants, 1) /= points) outcome = olg_bad_size
        if (present(mu2s)) then
            if (size(mu2s) /= points) outcome = olg_bad_size
        end if
        if (present(errors)) then
            if (size(errors) /= points) outcome = olg_bad_size
        end if
        if (present(statuses)) then
            if (size(statuses) /= points) outcome = olg_bad_size
        end if
        errors_address = c_null_ptr
        statuses_address = c_null_ptr
        if (outcome == olg_ok .and. points > 0) then
            do i = 1, size(invariants, 2)
                columns(i) = column_r(c_loc(invariants(1, i)))
            end do
            do i = 1, size(masses, 2)
                columns(size(invariants, 2) + i) = column_c(c_loc(masses(1, i)))
            end do
            ! As a column, a bad mu2 makes every point NaN.
            common_scale = options%mu2
            options%mu2 = 1
            scales = c_column(c_loc(common_scale), c_null_ptr, 0)
            if (present(mu2s)) scales = column_r(c_loc(mu2s(1)))
            if (present(errors)) errors_address = c_loc(errors(1))
            if (present(statuses)) statuses_address = c_loc(statuses(1))
            outcome = c_scalar_batch(int(which, c_int), int(points, c_size_t), columns, scales, options, values, &
                                     errors_address, statuses_address)
        end if
        if (whole_call_failed(outcome)) then
            values = not_a_number()
            if (present(errors)) errors = real(not_a_number())
            if (present(statuses)) statuses = int(outcome, c_int)
        end if
        if (present(status)) status = outcome
    end subroutine

    ! As olg_tensor at many points: values(point, i, k) and uv(point, i).
    recursive subroutine tensor_batch_c(invariants, masses, rank, values, powers, mu2, mu2s, order, norm, rtol, onshell, &
                                        width, threads, uv, errors, statuses, status, derivative)
        real(c_double), intent(in), contiguous, target :: invariants(:, :)
        complex(c_double_complex), intent(in), contiguous, target :: masses(:, :)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, :, -2:)
        integer, intent(in), optional :: powers(:), derivative(:), order, norm, width, threads
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        real(c_double), intent(in), optional, contiguous, target :: mu2s(:)
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:, :)
        real(c_double), intent(out), optional, contiguous, target :: errors(:)
        integer(c_int), intent(out), optional, contiguous, target :: statuses(:)
        integer, intent(out), optional :: status
        type(c_options) :: options
        real(c_double), target :: common_scale
        type(c_column) :: columns(max_legs * (max_legs + 1) / 2), scales
        type(c_ptr) :: uv_address, errors_address, statuses_address
        integer :: outcome, points, count, i

        options = options_from(mu2, norm, rtol, onshell, width, order=order, threads=threads)
        points = size(masses, 1)
        call prepare_tensor(size(invariants, 2), size(masses, 2), rank, [size(values, 2), size(values, 3)], powers, &
                            options, count, outcome)
        call prepare_derivative(size(masses, 2), derivative, options, outcome)
        if (size(values, 1) /= points) outcome = olg_bad_size
        uv_address = c_null_ptr
        if (present(uv)) then
            if (size(uv, 1) /= points .or. size(uv, 2) < count) outcome = olg_bad_size
            if (outcome == olg_ok .and. points > 0) uv_address = c_loc(uv(1, 1))
        end if
        if (outcome == olg_ok .and. size(invariants, 2) /= size(masses, 2) * (size(masses, 2) - 1) / 2) then
            outcome = olg_bad_size
        end if
        if (size(invariants, 1) /= points) outcome = olg_bad_size
        if (present(mu2s)) then
            if (size(mu2s) /= points) outcome = olg_bad_size
        end if
        if (present(errors)) then
            if (size(errors) /= points) outcome = olg_bad_size
        end if
        if (present(statuses)) then
            if (size(statuses) /= points) outcome = olg_bad_size
        end if
        errors_address = c_null_ptr
        statuses_address = c_null_ptr
        if (outcome == olg_ok .and. points > 0) then
            do i = 1, size(invariants, 2)
                columns(i) = column_r(c_loc(invariants(1, i)))
            end do
            do i = 1, size(masses, 2)
                columns(size(invariants, 2) + i) = column_c(c_loc(masses(1, i)))
            end do
            ! As a column, a bad mu2 makes every point NaN.
            common_scale = options%mu2
            options%mu2 = 1
            scales = c_column(c_loc(common_scale), c_null_ptr, 0)
            if (present(mu2s)) scales = column_r(c_loc(mu2s(1)))
            if (present(errors)) errors_address = c_loc(errors(1))
            if (present(statuses)) statuses_address = c_loc(statuses(1))
            outcome = c_tensor_batch(size(masses, 2, c_int), int(rank, c_int), int(points, c_size_t), columns, scales, &
                                     options, values(:, :count, :options%order), uv_address, errors_address, &
                                     statuses_address)
        end if
        if (whole_call_failed(outcome)) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(errors)) errors = real(not_a_number())
            if (present(statuses)) statuses = int(outcome, c_int)
        end if
        if (present(status)) status = outcome
    end subroutine

    ! ---- Components from four-momenta ----

    ! How many components there are up to `rank`, or a negative status.
    pure integer function olg_component_count(rank)
        integer, intent(in) :: rank
        olg_component_count = c_component_count(int(rank, c_int))
    end function

    ! The index of the component with so many indices t, x, y and z, counted from 1, or a negative status.
    pure integer function olg_component_index(t, x, y, z)
        integer, intent(in) :: t, x, y, z
        olg_component_index = c_component_index(int(t, c_int), int(x, c_int), int(y, c_int), int(z, c_int))
        if (olg_component_index >= 0) olg_component_index = olg_component_index + 1
    end function

    ! Gives the cache `bytes` of memory, in place of what it had. Without memory, a cache remembers nothing.
    recursive subroutine olg_cache_new(cache, bytes, status)
        type(olg_cache), intent(inout) :: cache
        integer, intent(in) :: bytes
        integer, intent(out), optional :: status
        call olg_cache_free(cache)
        cache%address = c_cache_new(int(max(bytes, 0), c_size_t))
        if (present(status)) status = merge(olg_ok, olg_no_memory, c_associated(cache%address))
    end subroutine

    recursive subroutine olg_cache_free(cache)
        type(olg_cache), intent(inout) :: cache
        call c_cache_free(cache%address)
        cache%address = c_null_ptr
    end subroutine

    recursive subroutine olg_cache_clear(cache)
        type(olg_cache), intent(inout) :: cache
        call c_cache_clear(cache%address)
    end subroutine

    integer(c_size_t) function olg_cache_hits(cache)
        type(olg_cache), intent(in) :: cache
        olg_cache_hits = c_cache_hits(cache%address)
    end function

    integer(c_size_t) function olg_cache_misses(cache)
        type(olg_cache), intent(in) :: cache
        olg_cache_misses = c_cache_misses(cache%address)
    end function

    ! Holds the sizes of one event's arrays against each other.
    pure integer function event_outcome(momenta, legs, rank, order, room)
        integer, intent(in) :: momenta(2), legs, rank, room(2)
        integer(c_int), intent(in) :: order
        event_outcome = olg_ok
        if (legs < 1 .or. legs > olg_max_component_legs) then
            event_outcome = olg_bad_legs
        else if (olg_component_count(rank) < 0) then
            event_outcome = olg_bad_rank
        else if (order < 0 .or. order > 1) then
            event_outcome = olg_bad_order
        else if (any(momenta /= [4, legs - 1]) .or. any(room < [olg_component_count(rank), order + 3])) then
            event_outcome = olg_bad_size
        end if
    end function

    ! momenta(:, i) is the offset k_i as E, px, py, pz. values(i, k) receives the coefficient of eps**k, for k = -2 up
    ! to `order`, and uv(i) the UV share of the 1/eps pole. They may be larger than needed.
    recursive subroutine components_r(momenta, masses, rank, values, invariants, mu2, order, norm, rtol, onshell, &
                                      width, cache, uv, error, status)
        real(c_double), intent(in) :: momenta(:, :)
        real(c_double), intent(in) :: masses(:)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, -2:)
        real(c_double), intent(in), optional, contiguous, target :: invariants(:)
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: order, norm, width
        type(olg_cache), intent(inout), optional :: cache
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:)
        real(c_double), intent(out), optional, target :: error
        integer, intent(out), optional :: status
        type(c_options) :: options
        complex(c_double_complex) :: complex_masses(max_legs)
        type(c_ptr) :: invariants_address, cache_address, uv_address, error_address
        integer :: outcome, legs

        options = options_from(mu2, norm, rtol, onshell, width, order=order)
        legs = size(masses)
        outcome = event_outcome(shape(momenta), legs, rank, options%order, shape(values))
        invariants_address = c_null_ptr
        cache_address = c_null_ptr
        uv_address = c_null_ptr
        error_address = c_null_ptr
        if (present(invariants) .and. outcome == olg_ok) then
            if (size(invariants) /= legs * (legs - 1) / 2) outcome = olg_bad_size
            if (size(invariants) > 0) invariants_address = c_loc(invariants(1))
        end if
        if (present(uv) .and. outcome == olg_ok) then
            if (size(uv) < olg_component_count(rank)) outcome = olg_bad_size
            if (outcome == olg_ok) uv_address = c_loc(uv(1))
        end if
        if (present(cache)) cache_address = cache%address
        if (present(error)) error_address = c_loc(error)
        if (outcome == olg_ok) then
            complex_masses(:legs) = masses
            outcome = c_components(int(legs, c_int), int(rank, c_int), momenta, complex_masses, invariants_address, &
                                   options, cache_address, values(:olg_component_count(rank), :options%order), &
                                   uv_address, error_address)
        end if
        if (outcome < 0) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(error)) error = real(not_a_number())
        end if
        if (present(status)) status = outcome
    end subroutine

    ! As olg_components for many events, which are the last index of every array. One column of masses may serve all.
    ! `uv` has exactly one row for each component.
    recursive subroutine components_batch_r(momenta, masses, rank, values, invariants, mu2, mu2s, order, norm, rtol, &
                                            onshell, width, threads, cache, uv, errors, statuses, status)
        real(c_double), intent(in) :: momenta(:, :, :)
        real(c_double), intent(in) :: masses(:, :)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, -2:, :)
        real(c_double), intent(in), optional, contiguous, target :: invariants(:, :), mu2s(:)
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: order, norm, width, threads
        type(olg_cache), intent(inout), optional :: cache
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:, :)
        real(c_double), intent(out), optional, contiguous, target :: errors(:)
        integer(c_int), intent(out), optional, contiguous, target :: statuses(:)
        integer, intent(out), optional :: status
        type(c_options) :: options
        real(c_double), target :: common_scale
        type(c_column) :: scales
        type(c_ptr) :: invariants_address, cache_address, uv_address, errors_address, statuses_address
        integer :: outcome, legs, points

        options = options_from(mu2, norm, rtol, onshell, width, order=order, threads=threads)
        legs = size(masses, 1)
        points = size(momenta, 3)
        outcome = event_outcome([size(momenta, 1), size(momenta, 2)], legs, rank, options%order, &
                                [size(values, 1), size(values, 2)])
        if (outcome == olg_ok) then
            if (all(size(masses, 2) /= [1, points]) .or. size(values, 3) /= points) outcome = olg_bad_size
            if (present(invariants)) then
                if (any(shape(invariants) /= [legs * (legs - 1) / 2, points])) outcome = olg_bad_size
            end if
            if (present(uv)) then
                if (any(shape(uv) /= [olg_component_count(rank), points])) outcome = olg_bad_size
            end if
            if (present(mu2s)) then
                if (any(shape(mu2s) /= [points])) outcome = olg_bad_size
            end if
            if (present(errors)) then
                if (any(shape(errors) /= [points])) outcome = olg_bad_size
            end if
            if (present(statuses)) then
                if (any(shape(statuses) /= [points])) outcome = olg_bad_size
            end if
        end if
        if (outcome == olg_ok .and. points > 0) then
            cache_address = c_null_ptr
            if (present(cache)) cache_address = cache%address
            uv_address = c_null_ptr
            if (present(uv)) uv_address = c_loc(uv(1, 1))
            errors_address = c_null_ptr
            if (present(errors)) errors_address = c_loc(errors(1))
            statuses_address = c_null_ptr
            if (present(statuses)) statuses_address = c_loc(statuses(1))
            invariants_address = c_null_ptr
            if (present(invariants) .and. legs > 1) invariants_address = c_loc(invariants(1, 1))
            common_scale = options%mu2
            scales = c_column(c_loc(common_scale), c_null_ptr, 0)
            if (present(mu2s)) scales = column_r(c_loc(mu2s(1)))
            outcome = c_components_batch(int(legs, c_int), int(rank, c_int), int(points, c_size_t), momenta, &
                                         cmplx(masses, kind=c_double), &
                                         int(merge(0, legs, size(masses, 2) == 1), c_size_t), invariants_address, &
                                         scales, options, cache_address, &
                                         values(:olg_component_count(rank), :options%order, :), uv_address, &
                                         errors_address, statuses_address)
        end if
        if (whole_call_failed(outcome)) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(errors)) errors = real(not_a_number())
            if (present(statuses)) statuses = int(outcome, c_int)
        end if
        if (present(status)) status = outcome
    end subroutine

    ! momenta(:, i) is the offset k_i as E, px, py, pz. values(i, k) receives the coefficient of eps**k, for k = -2 up
    ! to `order`, and uv(i) the UV share of the 1/eps pole. They may be larger than needed.
    recursive subroutine components_c(momenta, masses, rank, values, invariants, mu2, order, norm, rtol, onshell, &
                                      width, cache, uv, error, status)
        real(c_double), intent(in) :: momenta(:, :)
        complex(c_double_complex), intent(in) :: masses(:)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, -2:)
        real(c_double), intent(in), optional, contiguous, target :: invariants(:)
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: order, norm, width
        type(olg_cache), intent(inout), optional :: cache
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:)
        real(c_double), intent(out), optional, target :: error
        integer, intent(out), optional :: status
        type(c_options) :: options
        complex(c_double_complex) :: complex_masses(max_legs)
        type(c_ptr) :: invariants_address, cache_address, uv_address, error_address
        integer :: outcome, legs

        options = options_from(mu2, norm, rtol, onshell, width, order=order)
        legs = size(masses)
        outcome = event_outcome(shape(momenta), legs, rank, options%order, shape(values))
        invariants_address = c_null_ptr
        cache_address = c_null_ptr
        uv_address = c_null_ptr
        error_address = c_null_ptr
        if (present(invariants) .and. outcome == olg_ok) then
            if (size(invariants) /= legs * (legs - 1) / 2) outcome = olg_bad_size
            if (size(invariants) > 0) invariants_address = c_loc(invariants(1))
        end if
        if (present(uv) .and. outcome == olg_ok) then
            if (size(uv) < olg_component_count(rank)) outcome = olg_bad_size
            if (outcome == olg_ok) uv_address = c_loc(uv(1))
        end if
        if (present(cache)) cache_address = cache%address
        if (present(error)) error_address = c_loc(error)
        if (outcome == olg_ok) then
            complex_masses(:legs) = masses
            outcome = c_components(int(legs, c_int), int(rank, c_int), momenta, complex_masses, invariants_address, &
                                   options, cache_address, values(:olg_component_count(rank), :options%order), &
                                   uv_address, error_address)
        end if
        if (outcome < 0) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(error)) error = real(not_a_number())
        end if
        if (present(status)) status = outcome
    end subroutine

    ! As olg_components for many events, which are the last index of every array. One column of masses may serve all.
    ! `uv` has exactly one row for each component.
    recursive subroutine components_batch_c(momenta, masses, rank, values, invariants, mu2, mu2s, order, norm, rtol, &
                                            onshell, width, threads, cache, uv, errors, statuses, status)
        real(c_double), intent(in) :: momenta(:, :, :)
        complex(c_double_complex), intent(in) :: masses(:, :)
        integer, intent(in) :: rank
        complex(c_double_complex), intent(out) :: values(:, -2:, :)
        real(c_double), intent(in), optional, contiguous, target :: invariants(:, :), mu2s(:)
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: order, norm, width, threads
        type(olg_cache), intent(inout), optional :: cache
        complex(c_double_complex), intent(out), optional, contiguous, target :: uv(:, :)
        real(c_double), intent(out), optional, contiguous, target :: errors(:)
        integer(c_int), intent(out), optional, contiguous, target :: statuses(:)
        integer, intent(out), optional :: status
        type(c_options) :: options
        real(c_double), target :: common_scale
        type(c_column) :: scales
        type(c_ptr) :: invariants_address, cache_address, uv_address, errors_address, statuses_address
        integer :: outcome, legs, points

        options = options_from(mu2, norm, rtol, onshell, width, order=order, threads=threads)
        legs = size(masses, 1)
        points = size(momenta, 3)
        outcome = event_outcome([size(momenta, 1), size(momenta, 2)], legs, rank, options%order, &
                                [size(values, 1), size(values, 2)])
        if (outcome == olg_ok) then
            if (all(size(masses, 2) /= [1, points]) .or. size(values, 3) /= points) outcome = olg_bad_size
            if (present(invariants)) then
                if (any(shape(invariants) /= [legs * (legs - 1) / 2, points])) outcome = olg_bad_size
            end if
            if (present(uv)) then
                if (any(shape(uv) /= [olg_component_count(rank), points])) outcome = olg_bad_size
            end if
            if (present(mu2s)) then
                if (any(shape(mu2s) /= [points])) outcome = olg_bad_size
            end if
            if (present(errors)) then
                if (any(shape(errors) /= [points])) outcome = olg_bad_size
            end if
            if (present(statuses)) then
                if (any(shape(statuses) /= [points])) outcome = olg_bad_size
            end if
        end if
        if (outcome == olg_ok .and. points > 0) then
            cache_address = c_null_ptr
            if (present(cache)) cache_address = cache%address
            uv_address = c_null_ptr
            if (present(uv)) uv_address = c_loc(uv(1, 1))
            errors_address = c_null_ptr
            if (present(errors)) errors_address = c_loc(errors(1))
            statuses_address = c_null_ptr
            if (present(statuses)) statuses_address = c_loc(statuses(1))
            invariants_address = c_null_ptr
            if (present(invariants) .and. legs > 1) invariants_address = c_loc(invariants(1, 1))
            common_scale = options%mu2
            scales = c_column(c_loc(common_scale), c_null_ptr, 0)
            if (present(mu2s)) scales = column_r(c_loc(mu2s(1)))
            outcome = c_components_batch(int(legs, c_int), int(rank, c_int), int(points, c_size_t), momenta, &
                                         masses, &
                                         int(merge(0, legs, size(masses, 2) == 1), c_size_t), invariants_address, &
                                         scales, options, cache_address, &
                                         values(:olg_component_count(rank), :options%order, :), uv_address, &
                                         errors_address, statuses_address)
        end if
        if (whole_call_failed(outcome)) then
            values = not_a_number()
            if (present(uv)) uv = not_a_number()
            if (present(errors)) errors = real(not_a_number())
            if (present(statuses)) statuses = int(outcome, c_int)
        end if
        if (present(status)) status = outcome
    end subroutine

    ! ---- Private helpers ----

    recursive function short_form(which, invariants, masses, options, error, status) result(value)
        integer, intent(in) :: which
        real(c_double), intent(in) :: invariants(*)
        complex(c_double_complex), intent(in) :: masses(*)
        type(c_options), intent(in) :: options
        real(c_double), intent(out), optional :: error
        integer, intent(out), optional :: status
        complex(c_double_complex) :: value
        type(c_report) :: report
        type(c_pair) :: parts
        parts = c_scalar(int(which, c_int), invariants, masses, options, report)
        value = cmplx(parts%re, parts%im, c_double)
        if (present(error)) error = report%error
        if (present(status)) status = report%status
    end function

    pure recursive function options_from(mu2, norm, rtol, onshell, width, eps, order, threads) result(options)
        real(c_double), intent(in), optional :: mu2, rtol, onshell
        integer, intent(in), optional :: norm, width, eps, order, threads
        type(c_options) :: options
        options%size = c_sizeof(options)
        if (present(mu2)) options%mu2 = mu2
        if (present(rtol)) options%rtol = rtol
        if (present(onshell)) options%onshell = onshell
        if (present(norm)) options%norm = int(norm, c_int)
        if (present(width)) options%width = int(width, c_int)
        if (present(eps)) options%eps = int(eps, c_int)
        if (present(order)) options%order = int(order, c_int)
        if (present(threads)) options%threads = int(threads, c_int)
    end function

    ! Counts the coefficients, puts the powers into the options, and holds the sizes against each other.
    pure subroutine prepare_tensor(invariant_count, legs, rank, room, powers, options, count, outcome)
        integer, intent(in) :: invariant_count, legs, rank, room(2)
        integer, intent(in), optional :: powers(:)
        type(c_options), intent(inout) :: options
        integer, intent(out) :: count, outcome
        count = olg_count(legs, rank)
        outcome = min(count, olg_ok)
        if (outcome /= olg_ok) return
        if (options%order < 0 .or. options%order > 1) then
            outcome = olg_bad_order
        else if (invariant_count /= legs * (legs - 1) / 2 .or. room(1) < count .or. room(2) < options%order + 3) then
            outcome = olg_bad_size
        else if (present(powers)) then
            if (size(powers) == legs) then
                options%powers(:legs) = int(powers, c_int)
            else
                outcome = olg_bad_size
            end if
        end if
    end subroutine

    ! `derivative` must have an entry for each invariant and each mass.
    pure subroutine prepare_derivative(legs, derivative, options, outcome)
        integer, intent(in) :: legs
        integer, intent(in), optional :: derivative(:)
        type(c_options), intent(inout) :: options
        integer, intent(inout) :: outcome
        if (outcome /= olg_ok .or. .not. present(derivative)) return
        if (size(derivative) == legs * (legs + 1) / 2 .and. size(derivative) <= size(options%derivative)) then
            options%derivative(:size(derivative)) = int(derivative, c_int)
        else
            outcome = olg_bad_size
        end if
    end subroutine

    ! A bad point leaves the other points their values. Any other error leaves none.
    pure logical function whole_call_failed(outcome)
        integer, intent(in) :: outcome
        whole_call_failed = outcome < 0 .and. all(outcome /= [olg_bad_invariant, olg_bad_mass, olg_bad_mu2, &
                                                              olg_bad_momentum, olg_inconsistent])
    end function

    ! Made from its bits, because arithmetic that gives NaN would stop a program that traps exceptions.
    pure recursive function not_a_number() result(value)
        complex(c_double_complex) :: value
        integer(c_int64_t) :: bits(2)
        bits = ishft(4095_c_int64_t, 51)
        value = transfer(bits, value)
    end function

    type(c_column) function column_r(first)
        type(c_ptr), intent(in) :: first
        column_r = c_column(first, c_null_ptr, 1)
    end function

    recursive function column_c(first) result(column)
        type(c_ptr), intent(in) :: first
        type(c_column) :: column
        real(c_double), pointer :: parts(:)
        call c_f_pointer(first, parts, [2])
        column = c_column(first, c_loc(parts(2)), 2)
    end function

    recursive subroutine copy_text(address, text)
        type(c_ptr), intent(in) :: address
        character(*), intent(out) :: text
        character(kind=c_char), pointer :: letters(:)
        integer :: i
        call c_f_pointer(address, letters, [len(text)])
        do i = 1, len(text)
            text(i:i) = letters(i)
        end do
    end subroutine

end module
