! oneloopgen as COLLIER. Generated from the tables in generator/dropin/collier.py.

! Programs set this unit to silence COLLIER's banner. Nothing is written to it here.
module collier_global
  implicit none
  integer :: stdout_cll = 6
end module

module collier
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_double_complex, c_int, c_null_char
  implicit none
  private

  public :: Init_cll
  public :: InitEvent_cll
  public :: IsInitialized_cll
  public :: AddMinf2_cll
  public :: SetMinf2_cll
  public :: GetNc_cll
  public :: GetNt_cll
  public :: DiLog_cll
  public :: SetMuUV2_cll
  public :: GetMuUV2_cll
  public :: SetMuIR2_cll
  public :: GetMuIR2_cll
  public :: SetDeltaUV_cll
  public :: GetDeltaUV_cll
  public :: SetDeltaIR_cll
  public :: GetDeltaIR_cll
  public :: SetReqAcc_cll
  public :: GetReqAcc_cll
  public :: SetCritAcc_cll
  public :: GetCritAcc_cll
  public :: SetCheckAcc_cll
  public :: GetCheckAcc_cll
  public :: SetErrStop_cll
  public :: GetErrStop_cll
  public :: SetMode_cll
  public :: GetMode_cll
  public :: SetRitmax_cll
  public :: GetRitmax_cll
  public :: SetTenRed_cll
  public :: GetTenRed_cll
  public :: SetOutputFolder_cll
  public :: GetOutputFolder_cll
  public :: Setnerrout_cll
  public :: Getnerrout_cll
  public :: SetnerroutCOLI_cll
  public :: GetnerroutCOLI_cll
  public :: SetnerroutDD_cll
  public :: GetnerroutDD_cll
  public :: Setninfout_cll
  public :: Getninfout_cll
  public :: Setncheckout_cll
  public :: Getncheckout_cll
  public :: Setncritpointsout_cll
  public :: Getncritpointsout_cll
  public :: GetVersionNumber_cll
  public :: SetAccuracy_cll
  public :: GetNminf_cll
  public :: GetMinf2_cll
  public :: ClearMinf2_cll
  public :: GetErrFlag_cll
  public :: GetErrFlag_coli
  public :: GetAccFlag_cll
  public :: InitErrFlag_cll
  public :: InitAccFlag_cll
  public :: SwitchOffErrStop_cll
  public :: SetErrOutLev_cll
  public :: SwitchOnTenRed_cll
  public :: SwitchOffTenRed_cll
  public :: SwitchOnArgPerm_cll
  public :: SwitchOffArgPerm_cll
  public :: GetArgPerm_cll
  public :: InitCacheSystem_cll
  public :: AddNewCache_cll
  public :: InitCheckCnt_cll
  public :: SwitchOnFileOutput_cll
  public :: SwitchOffFileOutput_cll
  public :: InitErrCntCOLI_cll
  public :: InitErrCntDD_cll
  public :: InitCheckCntDB_cll
  public :: InitMonitoring_cll
  public :: PrintStatistics_cll
  public :: PrintStatistics2_cll
  public :: SwitchOnCacheSystem_cll
  public :: SwitchOffCacheSystem_cll
  public :: SwitchOffCacheSystem0_cll
  public :: SetMaxErrOut_cll
  public :: SetMaxErrOutCOLI_cll
  public :: SetMaxErrOutDD_cll
  public :: SetMaxInfOut_cll
  public :: InitErrCnt_cll
  public :: SetInfOutLev_cll
  public :: SetMaxCheckDB_cll
  public :: SetMaxCritPointsDB_cll
  public :: PrintStatisticscoli_cll
  public :: SwitchOnCache_cll
  public :: SwitchOffCache_cll
  public :: SetCacheMode_cll
  public :: SetCacheLevel_cll
  public :: SetNopt_cll
  public :: SetMaxCheck_cll
  public :: SetMaxCritPoints_cll
  public :: A0_cll
  public :: B0_cll
  public :: C0_cll
  public :: D0_cll
  public :: DB0_cll
  public :: DB1_cll
  public :: DB00_cll
  public :: DB11_cll
  public :: A_cll
  public :: B_cll
  public :: C_cll
  public :: D_cll
  public :: E_cll
  public :: F_cll
  public :: G_cll
  public :: DB_cll
  public :: Aten_cll
  public :: Bten_cll
  public :: Cten_cll
  public :: Dten_cll
  public :: Eten_cll
  public :: Ften_cll
  public :: Gten_cll
  public :: TN_cll
  public :: TNten_cll

  integer, parameter :: dp = c_double, most_small_masses = 64, error_flag = 0, accuracy_flag = 1
  ! In the place of the length of a list: the array has an axis for each kind of index.
  integer, parameter :: by_axes = -1
  complex(dp), parameter :: none(1) = 0

  ! What the values depend on. The same as the struct in values.c.
  type, bind(c) :: settings
    real(c_double) :: mu_uv = 1, mu_ir = 1, delta_uv = 0, delta_ir(2) = 0, required = 1d-8, critical = 1d-1
    complex(c_double_complex) :: small(most_small_masses) = 0
    integer(c_int) :: small_count = 0, stop_flag = -8, has_messages = 1
  end type

  ! What is only kept to be asked for again.
  type :: remarks
    real(dp) :: check = 1d-2
    integer :: mode = 1, ritmax = 14, tenred = 6, caches = 0, units(6) = -999
    logical :: argperm = .false.
    character(len=250) :: folder = "output_cll"
  end type

  type(settings), save :: set
  type(remarks), save :: kept
  logical, save :: is_initialized = .false.

  interface
    subroutine evaluate(s, legs, rank, is_derivative, room, values, uv, invariants, masses, momenta, errors, &
                        errors_with_pair) bind(c, name="olg_collier_evaluate")
      import
      type(settings), intent(in) :: s
      integer(c_int), value :: legs, rank, is_derivative, room
      complex(c_double_complex), intent(out) :: values(*), uv(*)
      complex(c_double_complex), intent(in) :: invariants(*), masses(*)
      complex(c_double_complex), intent(in), optional :: momenta(*)
      real(c_double), intent(out), optional :: errors(*), errors_with_pair(*)
    end subroutine
    subroutine refuse(s, problem) bind(c, name="olg_collier_refuse")
      import
      type(settings), intent(in) :: s
      character(kind=c_char), intent(in) :: problem(*)
    end subroutine
    integer(c_int) function flag(which) bind(c, name="olg_collier_flag")
      import
      integer(c_int), value :: which
    end function
    subroutine reset(which) bind(c, name="olg_collier_reset")
      import
      integer(c_int), value :: which
    end subroutine
    subroutine forget() bind(c, name="olg_collier_forget")
    end subroutine
    pure integer(c_int) function places(slots, has_pairs, rank) bind(c, name="olg_collier_size")
      import
      integer(c_int), value :: slots, has_pairs, rank
    end function
    subroutine dilogarithm(value, z, side) bind(c, name="olg_collier_dilogarithm")
      import
      complex(c_double_complex), intent(out) :: value
      complex(c_double_complex), intent(in) :: z
      real(c_double), value :: side
    end subroutine
  end interface

  interface SetMaxCheck_cll
    module procedure SetMaxCheck_one
    module procedure SetMaxCheck_all
  end interface

  interface SetMaxCritPoints_cll
    module procedure SetMaxCritPoints_one
    module procedure SetMaxCritPoints_all
  end interface

  interface A0_cll
    module procedure A0_singly
  end interface

  interface B0_cll
    module procedure B0_singly
    module procedure B0_arrays
  end interface

  interface C0_cll
    module procedure C0_singly
    module procedure C0_arrays
  end interface

  interface D0_cll
    module procedure D0_singly
    module procedure D0_arrays
  end interface

  interface DB0_cll
    module procedure DB0_singly
    module procedure DB0_arrays
  end interface

  interface DB1_cll
    module procedure DB1_singly
    module procedure DB1_arrays
  end interface

  interface DB00_cll
    module procedure DB00_singly
    module procedure DB00_arrays
  end interface

  interface DB11_cll
    module procedure DB11_singly
    module procedure DB11_arrays
  end interface

  interface A_cll
    module procedure A_singly_axes
  end interface

  interface B_cll
    module procedure B_singly_axes
    module procedure B_singly_list
    module procedure B_arrays_axes
    module procedure B_arrays_list
  end interface

  interface C_cll
    module procedure C_singly_axes
    module procedure C_singly_list
    module procedure C_arrays_axes
    module procedure C_arrays_list
  end interface

  interface D_cll
    module procedure D_singly_axes
    module procedure D_singly_list
    module procedure D_arrays_axes
    module procedure D_arrays_list
  end interface

  interface E_cll
    module procedure E_singly_axes
    module procedure E_singly_list
    module procedure E_arrays_axes
    module procedure E_arrays_list
  end interface

  interface F_cll
    module procedure F_singly_axes
    module procedure F_singly_list
    module procedure F_arrays_axes
    module procedure F_arrays_list
  end interface

  interface G_cll
    module procedure G_singly_axes
    module procedure G_singly_list
    module procedure G_arrays_axes
    module procedure G_arrays_list
  end interface

  interface DB_cll
    module procedure DB_singly_axes
    module procedure DB_singly_list
    module procedure DB_arrays_axes
    module procedure DB_arrays_list
  end interface

  interface Aten_cll
    module procedure Aten_singly_axes
    module procedure Aten_tadpole_axes
    module procedure Aten_singly_list
    module procedure Aten_tadpole_list
  end interface

  interface Bten_cll
    module procedure Bten_singly_axes
    module procedure Bten_arrays_axes
    module procedure Bten_singly_list
    module procedure Bten_arrays_list
  end interface

  interface Cten_cll
    module procedure Cten_singly_axes
    module procedure Cten_arrays_axes
    module procedure Cten_singly_list
    module procedure Cten_arrays_list
  end interface

  interface Dten_cll
    module procedure Dten_singly_axes
    module procedure Dten_arrays_axes
    module procedure Dten_singly_list
    module procedure Dten_arrays_list
  end interface

  interface Eten_cll
    module procedure Eten_singly_axes
    module procedure Eten_arrays_axes
    module procedure Eten_singly_list
    module procedure Eten_arrays_list
  end interface

  interface Ften_cll
    module procedure Ften_singly_axes
    module procedure Ften_arrays_axes
    module procedure Ften_singly_list
    module procedure Ften_arrays_list
  end interface

  interface Gten_cll
    module procedure Gten_singly_axes
    module procedure Gten_arrays_axes
    module procedure Gten_singly_list
    module procedure Gten_arrays_list
  end interface

  interface TN_cll
    module procedure TN_arrays_list
    module procedure TN_tadpole_list
  end interface

  interface TNten_cll
    module procedure TNten_arrays_axes
    module procedure TNten_arrays_list
    module procedure TNten_tadpole_axes
    module procedure TNten_tadpole_list
  end interface

contains

  subroutine Init_cll(Nmax, rmax, folder_name, noreset)
    integer, intent(in) :: Nmax
    integer, intent(in), optional :: rmax
    character(len=*), intent(in), optional :: folder_name
    logical, intent(in), optional :: noreset
    type(remarks) :: before

    before = kept
    set = settings()
    kept = remarks()
    if (present(noreset)) then
      if (noreset) kept = remarks(caches=before%caches, units=before%units, folder=before%folder)
    end if
    if (present(folder_name)) kept%folder = folder_name
    is_initialized = .true.
    call InitEvent_cll()
  end subroutine

  subroutine InitEvent_cll(Ncache)
    integer, intent(in), optional :: Ncache

    call reset(error_flag)
    call reset(accuracy_flag)
    call forget()
  end subroutine

  subroutine AddMinf2_cll(m2)
    complex(dp), intent(in) :: m2

    if (m2 == 0 .or. any(set%small(:set%small_count) == m2)) return
    if (set%small_count == most_small_masses) then
      call refuse(set, "there are more than 64 small masses" // c_null_char)
    else
      set%small_count = set%small_count + 1
      set%small(set%small_count) = m2
    end if
  end subroutine

  subroutine SetMinf2_cll(nminf, minf2)
    integer, intent(in) :: nminf
    complex(dp), intent(in) :: minf2(nminf)
    integer :: i

    set%small_count = 0
    do i = 1, nminf
      call AddMinf2_cll(minf2(i))
    end do
  end subroutine

  logical function IsInitialized_cll()
    IsInitialized_cll = is_initialized
  end function

  pure integer function GetNc_cll(N, r)
    integer, intent(in) :: N, r

    GetNc_cll = places(N, 1, r)
  end function

  pure integer function GetNt_cll(r)
    integer, intent(in) :: r

    GetNt_cll = places(5, 0, r)
  end function

  complex(dp) function DiLog_cll(z, eps)
    complex(dp), intent(in) :: z
    real(dp), intent(in), optional :: eps
    real(dp) :: side

    side = -1
    if (present(eps)) side = eps
    call dilogarithm(DiLog_cll, z, side)
  end function

  recursive subroutine SetMuUV2_cll(mu2)
    real(dp), intent(in) :: mu2
    set%mu_uv = mu2
  end subroutine

  recursive subroutine GetMuUV2_cll(mu2)
    real(dp), intent(out) :: mu2
    mu2 = set%mu_uv
  end subroutine

  recursive subroutine SetMuIR2_cll(mu2)
    real(dp), intent(in) :: mu2
    set%mu_ir = mu2
  end subroutine

  recursive subroutine GetMuIR2_cll(mu2)
    real(dp), intent(out) :: mu2
    mu2 = set%mu_ir
  end subroutine

  recursive subroutine SetDeltaUV_cll(delta)
    real(dp), intent(in) :: delta
    set%delta_uv = delta
  end subroutine

  recursive subroutine GetDeltaUV_cll(delta)
    real(dp), intent(out) :: delta
    delta = set%delta_uv
  end subroutine

  recursive subroutine SetDeltaIR_cll(delta1, delta2)
    real(dp), intent(in) :: delta1, delta2
    set%delta_ir(1) = delta1
    set%delta_ir(2) = delta2
  end subroutine

  recursive subroutine GetDeltaIR_cll(delta1, delta2)
    real(dp), intent(out) :: delta1, delta2
    delta1 = set%delta_ir(1)
    delta2 = set%delta_ir(2)
  end subroutine

  recursive subroutine SetReqAcc_cll(acc)
    real(dp), intent(in) :: acc
    set%required = acc
  end subroutine

  recursive subroutine GetReqAcc_cll(acc)
    real(dp), intent(out) :: acc
    acc = set%required
  end subroutine

  recursive subroutine SetCritAcc_cll(acc)
    real(dp), intent(in) :: acc
    set%critical = acc
  end subroutine

  recursive subroutine GetCritAcc_cll(acc)
    real(dp), intent(out) :: acc
    acc = set%critical
  end subroutine

  recursive subroutine SetCheckAcc_cll(acc)
    real(dp), intent(in) :: acc
    kept%check = acc
  end subroutine

  recursive subroutine GetCheckAcc_cll(acc)
    real(dp), intent(out) :: acc
    acc = kept%check
  end subroutine

  recursive subroutine SetErrStop_cll(errstop)
    integer, intent(in) :: errstop
    set%stop_flag = errstop
  end subroutine

  recursive subroutine GetErrStop_cll(errstop)
    integer, intent(out) :: errstop
    errstop = set%stop_flag
  end subroutine

  recursive subroutine SetMode_cll(mode)
    integer, intent(in) :: mode
    kept%mode = mode
  end subroutine

  recursive subroutine GetMode_cll(mode)
    integer, intent(out) :: mode
    mode = kept%mode
  end subroutine

  recursive subroutine SetRitmax_cll(ritmax)
    integer, intent(in) :: ritmax
    kept%ritmax = ritmax
  end subroutine

  recursive subroutine GetRitmax_cll(ritmax)
    integer, intent(out) :: ritmax
    ritmax = kept%ritmax
  end subroutine

  recursive subroutine SetTenRed_cll(tenred)
    integer, intent(in) :: tenred
    kept%tenred = tenred
  end subroutine

  recursive subroutine GetTenRed_cll(tenred)
    integer, intent(out) :: tenred
    tenred = kept%tenred
  end subroutine

  recursive subroutine SetOutputFolder_cll(fname)
    character(len=*), intent(in) :: fname
    kept%folder = fname
  end subroutine

  recursive subroutine GetOutputFolder_cll(fname)
    character(len=*), intent(out) :: fname
    fname = kept%folder
  end subroutine

  recursive subroutine Setnerrout_cll(unit)
    integer, intent(in), optional :: unit
    if (present(unit)) kept%units(1) = unit
  end subroutine

  recursive subroutine Getnerrout_cll(unit)
    integer, intent(out) :: unit
    unit = kept%units(1)
  end subroutine

  recursive subroutine SetnerroutCOLI_cll(unit)
    integer, intent(in), optional :: unit
    if (present(unit)) kept%units(2) = unit
  end subroutine

  recursive subroutine GetnerroutCOLI_cll(unit)
    integer, intent(out) :: unit
    unit = kept%units(2)
  end subroutine

  recursive subroutine SetnerroutDD_cll(unit)
    integer, intent(in), optional :: unit
    if (present(unit)) kept%units(3) = unit
  end subroutine

  recursive subroutine GetnerroutDD_cll(unit)
    integer, intent(out) :: unit
    unit = kept%units(3)
  end subroutine

  recursive subroutine Setninfout_cll(unit)
    integer, intent(in), optional :: unit
    if (present(unit)) kept%units(4) = unit
  end subroutine

  recursive subroutine Getninfout_cll(unit)
    integer, intent(out) :: unit
    unit = kept%units(4)
  end subroutine

  recursive subroutine Setncheckout_cll(unit)
    integer, intent(in), optional :: unit
    if (present(unit)) kept%units(5) = unit
  end subroutine

  recursive subroutine Getncheckout_cll(unit)
    integer, intent(out) :: unit
    unit = kept%units(5)
  end subroutine

  recursive subroutine Setncritpointsout_cll(unit)
    integer, intent(in), optional :: unit
    if (present(unit)) kept%units(6) = unit
  end subroutine

  recursive subroutine Getncritpointsout_cll(unit)
    integer, intent(out) :: unit
    unit = kept%units(6)
  end subroutine

  recursive subroutine GetVersionNumber_cll(version)
    character(len=5), intent(out) :: version
    version = "1.2.8"
  end subroutine

  recursive subroutine SetAccuracy_cll(acc0, acc1, acc2)
    real(dp), intent(in) :: acc0, acc1, acc2
    set%required = acc0
    set%critical = acc1
    kept%check = acc2
  end subroutine

  recursive subroutine GetNminf_cll(nminf)
    integer, intent(out) :: nminf
    nminf = set%small_count
  end subroutine

  recursive subroutine GetMinf2_cll(minf2)
    complex(dp), intent(out) :: minf2(*)
    minf2(:set%small_count) = set%small(:set%small_count)
  end subroutine

  recursive subroutine ClearMinf2_cll()
    set%small_count = 0
  end subroutine

  recursive subroutine GetErrFlag_cll(val)
    integer, intent(out) :: val
    val = flag(error_flag)
  end subroutine

  recursive subroutine GetErrFlag_coli(err)
    integer, intent(out) :: err
    err = flag(error_flag)
  end subroutine

  recursive subroutine GetAccFlag_cll(val)
    integer, intent(out) :: val
    val = flag(accuracy_flag)
  end subroutine

  recursive subroutine InitErrFlag_cll()
    call reset(error_flag)
  end subroutine

  recursive subroutine InitAccFlag_cll()
    call reset(accuracy_flag)
  end subroutine

  recursive subroutine SwitchOffErrStop_cll()
    set%stop_flag = -20
  end subroutine

  recursive subroutine SetErrOutLev_cll(erroutlev)
    integer, intent(in) :: erroutlev
    set%has_messages = erroutlev
  end subroutine

  recursive subroutine SwitchOnTenRed_cll()
    kept%tenred = 6
  end subroutine

  recursive subroutine SwitchOffTenRed_cll()
    kept%tenred = 999
  end subroutine

  recursive subroutine SwitchOnArgPerm_cll()
    kept%argperm = .true.
  end subroutine

  recursive subroutine SwitchOffArgPerm_cll()
    kept%argperm = .false.
  end subroutine

  recursive subroutine GetArgPerm_cll(argperm)
    logical, intent(out) :: argperm
    argperm = kept%argperm
  end subroutine

  recursive subroutine InitCacheSystem_cll(mnc, Nmax)
    integer, intent(in) :: mnc, Nmax
    kept%caches = mnc
  end subroutine

  recursive subroutine AddNewCache_cll(ncache_out, Nmax)
    integer, intent(out) :: ncache_out
    integer, intent(in) :: Nmax
    kept%caches = kept%caches + 1
    ncache_out = kept%caches
  end subroutine

  recursive subroutine InitCheckCnt_cll(noreset)
    logical, intent(in), optional :: noreset
  end subroutine

  recursive subroutine SwitchOnFileOutput_cll()
  end subroutine

  recursive subroutine SwitchOffFileOutput_cll()
  end subroutine

  recursive subroutine InitErrCntCOLI_cll()
  end subroutine

  recursive subroutine InitErrCntDD_cll()
  end subroutine

  recursive subroutine InitCheckCntDB_cll()
  end subroutine

  recursive subroutine InitMonitoring_cll()
  end subroutine

  recursive subroutine PrintStatistics_cll()
  end subroutine

  recursive subroutine PrintStatistics2_cll()
  end subroutine

  recursive subroutine SwitchOnCacheSystem_cll()
  end subroutine

  recursive subroutine SwitchOffCacheSystem_cll()
  end subroutine

  recursive subroutine SwitchOffCacheSystem0_cll()
  end subroutine

  recursive subroutine SetMaxErrOut_cll(val)
    integer, intent(in) :: val
  end subroutine

  recursive subroutine SetMaxErrOutCOLI_cll(val)
    integer, intent(in) :: val
  end subroutine

  recursive subroutine SetMaxErrOutDD_cll(val)
    integer, intent(in) :: val
  end subroutine

  recursive subroutine SetMaxInfOut_cll(val)
    integer, intent(in) :: val
  end subroutine

  recursive subroutine InitErrCnt_cll(val)
    integer, intent(in) :: val
  end subroutine

  recursive subroutine SetInfOutLev_cll(infoutlev)
    integer, intent(in) :: infoutlev
  end subroutine

  recursive subroutine SetMaxCheckDB_cll(npoints)
    integer, intent(in) :: npoints
  end subroutine

  recursive subroutine SetMaxCritPointsDB_cll(npoints)
    integer, intent(in) :: npoints
  end subroutine

  recursive subroutine PrintStatisticscoli_cll(noutch)
    integer, intent(in) :: noutch
  end subroutine

  recursive subroutine SwitchOnCache_cll(ncache_in)
    integer, intent(in) :: ncache_in
  end subroutine

  recursive subroutine SwitchOffCache_cll(ncache_in)
    integer, intent(in) :: ncache_in
  end subroutine

  recursive subroutine SetCacheMode_cll(ncache_in, mode_in)
    integer, intent(in) :: ncache_in, mode_in
  end subroutine

  recursive subroutine SetCacheLevel_cll(ncache_in, Nmax)
    integer, intent(in) :: ncache_in, Nmax
  end subroutine

  recursive subroutine SetNopt_cll(ncache_in, no)
    integer, intent(in) :: ncache_in, no
  end subroutine

  recursive subroutine SetMaxCheck_one(npoints, N)
    integer, intent(in) :: npoints, N
  end subroutine

  recursive subroutine SetMaxCheck_all(npoints)
    integer, intent(in) :: npoints(*)
  end subroutine

  recursive subroutine SetMaxCritPoints_one(npoints, N)
    integer, intent(in) :: npoints, N
  end subroutine

  recursive subroutine SetMaxCritPoints_all(npoints)
    integer, intent(in) :: npoints(*)
  end subroutine

  recursive subroutine A0_singly(A0, m02)
    complex(dp), intent(out) :: A0
    complex(dp), intent(in) :: m02
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 1, 0, 0, size(values), values, uv, none, [m02])
    A0 = values(1)
  end subroutine

  recursive subroutine B0_singly(B0, p10, m02, m12)
    complex(dp), intent(out) :: B0
    complex(dp), intent(in) :: p10, m02, m12
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 0, 0, size(values), values, uv, [p10], [m02, m12])
    B0 = values(1)
  end subroutine

  recursive subroutine B0_arrays(B0, MomInv, masses2)
    complex(dp), intent(out) :: B0
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 0, 0, size(values), values, uv, MomInv, masses2)
    B0 = values(1)
  end subroutine

  recursive subroutine C0_singly(C0, p10, p21, p20, m02, m12, m22)
    complex(dp), intent(out) :: C0
    complex(dp), intent(in) :: p10, p21, p20, m02, m12, m22
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 3, 0, 0, size(values), values, uv, [p10, p21, p20], [m02, m12, m22])
    C0 = values(1)
  end subroutine

  recursive subroutine C0_arrays(C0, MomInv, masses2)
    complex(dp), intent(out) :: C0
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 3, 0, 0, size(values), values, uv, MomInv, masses2)
    C0 = values(1)
  end subroutine

  recursive subroutine D0_singly(D0, p10, p21, p32, p30, p20, p31, m02, m12, m22, m32)
    complex(dp), intent(out) :: D0
    complex(dp), intent(in) :: p10, p21, p32, p30, p20, p31, m02, m12, m22, m32
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 4, 0, 0, size(values), values, uv, [p10, p21, p32, p30, p20, p31], [m02, m12, m22, m32])
    D0 = values(1)
  end subroutine

  recursive subroutine D0_arrays(D0, MomInv, masses2)
    complex(dp), intent(out) :: D0
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 4, 0, 0, size(values), values, uv, MomInv, masses2)
    D0 = values(1)
  end subroutine

  recursive subroutine DB0_singly(DB0, p10, m02, m12)
    complex(dp), intent(out) :: DB0
    complex(dp), intent(in) :: p10, m02, m12
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 0, 1, size(values), values, uv, [p10], [m02, m12])
    DB0 = values(1)
  end subroutine

  recursive subroutine DB0_arrays(DB0, MomInv, masses2)
    complex(dp), intent(out) :: DB0
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 0, 1, size(values), values, uv, MomInv, masses2)
    DB0 = values(1)
  end subroutine

  recursive subroutine DB1_singly(DB1, p10, m02, m12)
    complex(dp), intent(out) :: DB1
    complex(dp), intent(in) :: p10, m02, m12
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 1, 1, size(values), values, uv, [p10], [m02, m12])
    DB1 = values(2)
  end subroutine

  recursive subroutine DB1_arrays(DB1, MomInv, masses2)
    complex(dp), intent(out) :: DB1
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 1, 1, size(values), values, uv, MomInv, masses2)
    DB1 = values(2)
  end subroutine

  recursive subroutine DB00_singly(DB00, DB00uv, p10, m02, m12)
    complex(dp), intent(out) :: DB00, DB00uv
    complex(dp), intent(in) :: p10, m02, m12
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 2, 1, size(values), values, uv, [p10], [m02, m12])
    DB00 = values(3)
    DB00uv = uv(3)
  end subroutine

  recursive subroutine DB00_arrays(DB00, DB00uv, MomInv, masses2)
    complex(dp), intent(out) :: DB00, DB00uv
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 2, 1, size(values), values, uv, MomInv, masses2)
    DB00 = values(3)
    DB00uv = uv(3)
  end subroutine

  recursive subroutine DB11_singly(DB11, p10, m02, m12)
    complex(dp), intent(out) :: DB11
    complex(dp), intent(in) :: p10, m02, m12
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 2, 1, size(values), values, uv, [p10], [m02, m12])
    DB11 = values(4)
  end subroutine

  recursive subroutine DB11_arrays(DB11, MomInv, masses2)
    complex(dp), intent(out) :: DB11
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    complex(dp) :: values(4), uv(4)
    call evaluate(set, 2, 2, 1, size(values), values, uv, MomInv, masses2)
    DB11 = values(4)
  end subroutine

  recursive subroutine A_singly_axes(A, Auv, m02, rmax, Aerr, id_in)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: A(0:rmax/2), Auv(0:rmax/2)
    complex(dp), intent(in) :: m02
    real(dp), intent(out), optional :: Aerr(0:rmax)
    call evaluate(set, 1, rmax, 0, by_axes, A, Auv, none, [m02], errors=Aerr)
  end subroutine

  recursive subroutine B_singly_axes(B, Buv, p10, m02, m12, rmax, Berr, id_in)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: B(0:rmax/2, 0:rmax), Buv(0:rmax/2, 0:rmax)
    complex(dp), intent(in) :: p10, m02, m12
    real(dp), intent(out), optional :: Berr(0:rmax)
    call evaluate(set, 2, rmax, 0, by_axes, B, Buv, [p10], [m02, m12], errors=Berr)
  end subroutine

  recursive subroutine B_singly_list(B, Buv, p10, m02, m12, rmax, Berr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: B(:), Buv(:)
    complex(dp), intent(in) :: p10, m02, m12
    real(dp), intent(out), optional :: Berr(0:rmax)
    call evaluate(set, 2, rmax, 0, min(size(B), size(Buv)), B, Buv, [p10], [m02, m12], errors=Berr)
  end subroutine

  recursive subroutine B_arrays_axes(B, Buv, MomInv, masses2, rmax, Berr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: B(0:rmax/2, 0:rmax), Buv(0:rmax/2, 0:rmax)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Berr(0:rmax)
    call evaluate(set, 2, rmax, 0, by_axes, B, Buv, MomInv, masses2, errors=Berr)
  end subroutine

  recursive subroutine B_arrays_list(B, Buv, MomInv, masses2, rmax, Berr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: B(:), Buv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Berr(0:rmax)
    call evaluate(set, 2, rmax, 0, min(size(B), size(Buv)), B, Buv, MomInv, masses2, errors=Berr)
  end subroutine

  recursive subroutine C_singly_axes(C, Cuv, p10, p21, p20, m02, m12, m22, rmax, Cerr, id_in, Cerr2)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: C(0:rmax/2, 0:rmax, 0:rmax), Cuv(0:rmax/2, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p10, p21, p20, m02, m12, m22
    real(dp), intent(out), optional :: Cerr(0:rmax), Cerr2(0:rmax)
    call evaluate(set, 3, rmax, 0, by_axes, C, Cuv, [p10, p21, p20], [m02, m12, m22], errors=Cerr, &
        errors_with_pair=Cerr2)
  end subroutine

  recursive subroutine C_singly_list(C, Cuv, p10, p21, p20, m02, m12, m22, rmax, Cerr, Cerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: C(:), Cuv(:)
    complex(dp), intent(in) :: p10, p21, p20, m02, m12, m22
    real(dp), intent(out), optional :: Cerr(0:rmax), Cerr2(0:rmax)
    call evaluate(set, 3, rmax, 0, min(size(C), size(Cuv)), C, Cuv, [p10, p21, p20], [m02, m12, m22], errors=Cerr, &
        errors_with_pair=Cerr2)
  end subroutine

  recursive subroutine C_arrays_axes(C, Cuv, MomInv, masses2, rmax, Cerr, Cerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: C(0:rmax/2, 0:rmax, 0:rmax), Cuv(0:rmax/2, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Cerr(0:rmax), Cerr2(0:rmax)
    call evaluate(set, 3, rmax, 0, by_axes, C, Cuv, MomInv, masses2, errors=Cerr, errors_with_pair=Cerr2)
  end subroutine

  recursive subroutine C_arrays_list(C, Cuv, MomInv, masses2, rmax, Cerr, Cerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: C(:), Cuv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Cerr(0:rmax), Cerr2(0:rmax)
    call evaluate(set, 3, rmax, 0, min(size(C), size(Cuv)), C, Cuv, MomInv, masses2, errors=Cerr, &
        errors_with_pair=Cerr2)
  end subroutine

  recursive subroutine D_singly_axes(D, Duv, p10, p21, p32, p30, p20, p31, m02, m12, m22, m32, rmax, Derr, id_in, &
        Derr2)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: D(0:rmax/2, 0:rmax, 0:rmax, 0:rmax), Duv(0:rmax/2, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p10, p21, p32, p30, p20, p31, m02, m12, m22, m32
    real(dp), intent(out), optional :: Derr(0:rmax), Derr2(0:rmax)
    call evaluate(set, 4, rmax, 0, by_axes, D, Duv, [p10, p21, p32, p30, p20, p31], [m02, m12, m22, m32], &
        errors=Derr, errors_with_pair=Derr2)
  end subroutine

  recursive subroutine D_singly_list(D, Duv, p10, p21, p32, p30, p20, p31, m02, m12, m22, m32, rmax, Derr, Derr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: D(:), Duv(:)
    complex(dp), intent(in) :: p10, p21, p32, p30, p20, p31, m02, m12, m22, m32
    real(dp), intent(out), optional :: Derr(0:rmax), Derr2(0:rmax)
    call evaluate(set, 4, rmax, 0, min(size(D), size(Duv)), D, Duv, [p10, p21, p32, p30, p20, p31], [m02, m12, &
        m22, m32], errors=Derr, errors_with_pair=Derr2)
  end subroutine

  recursive subroutine D_arrays_axes(D, Duv, MomInv, masses2, rmax, Derr, Derr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: D(0:rmax/2, 0:rmax, 0:rmax, 0:rmax), Duv(0:rmax/2, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Derr(0:rmax), Derr2(0:rmax)
    call evaluate(set, 4, rmax, 0, by_axes, D, Duv, MomInv, masses2, errors=Derr, errors_with_pair=Derr2)
  end subroutine

  recursive subroutine D_arrays_list(D, Duv, MomInv, masses2, rmax, Derr, Derr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: D(:), Duv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Derr(0:rmax), Derr2(0:rmax)
    call evaluate(set, 4, rmax, 0, min(size(D), size(Duv)), D, Duv, MomInv, masses2, errors=Derr, &
        errors_with_pair=Derr2)
  end subroutine

  recursive subroutine E_singly_axes(E, Euv, p10, p21, p32, p43, p40, p20, p31, p42, p30, p41, m02, m12, m22, m32, &
        m42, rmax, Eerr, id_in, Eerr2)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: E(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, 0:rmax), Euv(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, &
        0:rmax)
    complex(dp), intent(in) :: p10, p21, p32, p43, p40, p20, p31, p42, p30, p41, m02, m12, m22, m32, m42
    real(dp), intent(out), optional :: Eerr(0:rmax), Eerr2(0:rmax)
    call evaluate(set, 5, rmax, 0, by_axes, E, Euv, [p10, p21, p32, p43, p40, p20, p31, p42, p30, p41], [m02, m12, &
        m22, m32, m42], errors=Eerr, errors_with_pair=Eerr2)
  end subroutine

  recursive subroutine E_singly_list(E, Euv, p10, p21, p32, p43, p40, p20, p31, p42, p30, p41, m02, m12, m22, m32, &
        m42, rmax, Eerr, Eerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: E(:), Euv(:)
    complex(dp), intent(in) :: p10, p21, p32, p43, p40, p20, p31, p42, p30, p41, m02, m12, m22, m32, m42
    real(dp), intent(out), optional :: Eerr(0:rmax), Eerr2(0:rmax)
    call evaluate(set, 5, rmax, 0, min(size(E), size(Euv)), E, Euv, [p10, p21, p32, p43, p40, p20, p31, p42, p30, &
        p41], [m02, m12, m22, m32, m42], errors=Eerr, errors_with_pair=Eerr2)
  end subroutine

  recursive subroutine E_arrays_axes(E, Euv, MomInv, masses2, rmax, Eerr, Eerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: E(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, 0:rmax), Euv(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, &
        0:rmax)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Eerr(0:rmax), Eerr2(0:rmax)
    call evaluate(set, 5, rmax, 0, by_axes, E, Euv, MomInv, masses2, errors=Eerr, errors_with_pair=Eerr2)
  end subroutine

  recursive subroutine E_arrays_list(E, Euv, MomInv, masses2, rmax, Eerr, Eerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: E(:), Euv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Eerr(0:rmax), Eerr2(0:rmax)
    call evaluate(set, 5, rmax, 0, min(size(E), size(Euv)), E, Euv, MomInv, masses2, errors=Eerr, &
        errors_with_pair=Eerr2)
  end subroutine

  recursive subroutine F_singly_axes(F, Fuv, p10, p21, p32, p43, p54, p50, p20, p31, p42, p53, p40, p51, p30, p41, &
        p52, m02, m12, m22, m32, m42, m52, rmax, Ferr, id_in, Ferr2)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: F(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax), Fuv(0:rmax/2, 0:rmax, 0:rmax, &
        0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p10, p21, p32, p43, p54, p50, p20, p31, p42, p53, p40, p51, p30, p41, p52, m02, &
        m12, m22, m32, m42, m52
    real(dp), intent(out), optional :: Ferr(0:rmax), Ferr2(0:rmax)
    call evaluate(set, 6, rmax, 0, by_axes, F, Fuv, [p10, p21, p32, p43, p54, p50, p20, p31, p42, p53, p40, p51, &
        p30, p41, p52], [m02, m12, m22, m32, m42, m52], errors=Ferr, errors_with_pair=Ferr2)
  end subroutine

  recursive subroutine F_singly_list(F, Fuv, p10, p21, p32, p43, p54, p50, p20, p31, p42, p53, p40, p51, p30, p41, &
        p52, m02, m12, m22, m32, m42, m52, rmax, Ferr, Ferr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: F(:), Fuv(:)
    complex(dp), intent(in) :: p10, p21, p32, p43, p54, p50, p20, p31, p42, p53, p40, p51, p30, p41, p52, m02, &
        m12, m22, m32, m42, m52
    real(dp), intent(out), optional :: Ferr(0:rmax), Ferr2(0:rmax)
    call evaluate(set, 6, rmax, 0, min(size(F), size(Fuv)), F, Fuv, [p10, p21, p32, p43, p54, p50, p20, p31, p42, &
        p53, p40, p51, p30, p41, p52], [m02, m12, m22, m32, m42, m52], errors=Ferr, errors_with_pair=Ferr2)
  end subroutine

  recursive subroutine F_arrays_axes(F, Fuv, MomInv, masses2, rmax, Ferr, Ferr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: F(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax), Fuv(0:rmax/2, 0:rmax, 0:rmax, &
        0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Ferr(0:rmax), Ferr2(0:rmax)
    call evaluate(set, 6, rmax, 0, by_axes, F, Fuv, MomInv, masses2, errors=Ferr, errors_with_pair=Ferr2)
  end subroutine

  recursive subroutine F_arrays_list(F, Fuv, MomInv, masses2, rmax, Ferr, Ferr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: F(:), Fuv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Ferr(0:rmax), Ferr2(0:rmax)
    call evaluate(set, 6, rmax, 0, min(size(F), size(Fuv)), F, Fuv, MomInv, masses2, errors=Ferr, &
        errors_with_pair=Ferr2)
  end subroutine

  recursive subroutine G_singly_axes(G, Guv, p10, p21, p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, &
        p30, p41, p52, p63, p40, p51, p62, m02, m12, m22, m32, m42, m52, m62, rmax, Gerr, id_in, Gerr2)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: G(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax), Guv(0:rmax/2, 0:rmax, &
        0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p10, p21, p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, p30, p41, &
        p52, p63, p40, p51, p62, m02, m12, m22, m32, m42, m52, m62
    real(dp), intent(out), optional :: Gerr(0:rmax), Gerr2(0:rmax)
    call evaluate(set, 7, rmax, 0, by_axes, G, Guv, [p10, p21, p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, &
        p50, p61, p30, p41, p52, p63, p40, p51, p62], [m02, m12, m22, m32, m42, m52, m62], errors=Gerr, &
        errors_with_pair=Gerr2)
  end subroutine

  recursive subroutine G_singly_list(G, Guv, p10, p21, p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, &
        p30, p41, p52, p63, p40, p51, p62, m02, m12, m22, m32, m42, m52, m62, rmax, Gerr, Gerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: G(:), Guv(:)
    complex(dp), intent(in) :: p10, p21, p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, p30, p41, &
        p52, p63, p40, p51, p62, m02, m12, m22, m32, m42, m52, m62
    real(dp), intent(out), optional :: Gerr(0:rmax), Gerr2(0:rmax)
    call evaluate(set, 7, rmax, 0, min(size(G), size(Guv)), G, Guv, [p10, p21, p32, p43, p54, p65, p60, p20, p31, &
        p42, p53, p64, p50, p61, p30, p41, p52, p63, p40, p51, p62], [m02, m12, m22, m32, m42, m52, m62], &
        errors=Gerr, errors_with_pair=Gerr2)
  end subroutine

  recursive subroutine G_arrays_axes(G, Guv, MomInv, masses2, rmax, Gerr, Gerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: G(0:rmax/2, 0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax), Guv(0:rmax/2, 0:rmax, &
        0:rmax, 0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Gerr(0:rmax), Gerr2(0:rmax)
    call evaluate(set, 7, rmax, 0, by_axes, G, Guv, MomInv, masses2, errors=Gerr, errors_with_pair=Gerr2)
  end subroutine

  recursive subroutine G_arrays_list(G, Guv, MomInv, masses2, rmax, Gerr, Gerr2)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: G(:), Guv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: Gerr(0:rmax), Gerr2(0:rmax)
    call evaluate(set, 7, rmax, 0, min(size(G), size(Guv)), G, Guv, MomInv, masses2, errors=Gerr, &
        errors_with_pair=Gerr2)
  end subroutine

  recursive subroutine DB_singly_axes(DB, DBuv, p10, m02, m12, rmax, DBerr, id_in)
    integer, intent(in) :: rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: DB(0:rmax/2, 0:rmax), DBuv(0:rmax/2, 0:rmax)
    complex(dp), intent(in) :: p10, m02, m12
    real(dp), intent(out), optional :: DBerr(0:rmax)
    call evaluate(set, 2, rmax, 1, by_axes, DB, DBuv, [p10], [m02, m12], errors=DBerr)
  end subroutine

  recursive subroutine DB_singly_list(DB, DBuv, p10, m02, m12, rmax, DBerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: DB(:), DBuv(:)
    complex(dp), intent(in) :: p10, m02, m12
    real(dp), intent(out), optional :: DBerr(0:rmax)
    call evaluate(set, 2, rmax, 1, min(size(DB), size(DBuv)), DB, DBuv, [p10], [m02, m12], errors=DBerr)
  end subroutine

  recursive subroutine DB_arrays_axes(DB, DBuv, MomInv, masses2, rmax, DBerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: DB(0:rmax/2, 0:rmax), DBuv(0:rmax/2, 0:rmax)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: DBerr(0:rmax)
    call evaluate(set, 2, rmax, 1, by_axes, DB, DBuv, MomInv, masses2, errors=DBerr)
  end subroutine

  recursive subroutine DB_arrays_list(DB, DBuv, MomInv, masses2, rmax, DBerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: DB(:), DBuv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: DBerr(0:rmax)
    call evaluate(set, 2, rmax, 1, min(size(DB), size(DBuv)), DB, DBuv, MomInv, masses2, errors=DBerr)
  end subroutine

  recursive subroutine Aten_singly_axes(TA, TAuv, m02, rmax, TAerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TA(0:rmax, 0:rmax, 0:rmax, 0:rmax), TAuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: m02
    real(dp), intent(out), optional :: TAerr(0:rmax)
    call evaluate(set, 1, rmax, 0, by_axes, TA, TAuv, none, [m02], momenta=none, errors=TAerr)
  end subroutine

  recursive subroutine Aten_tadpole_axes(TA, TAuv, masses2, rmax, TAerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TA(0:rmax, 0:rmax, 0:rmax, 0:rmax), TAuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: masses2(0:*)
    real(dp), intent(out), optional :: TAerr(0:rmax)
    call evaluate(set, 1, rmax, 0, by_axes, TA, TAuv, none, masses2, momenta=none, errors=TAerr)
  end subroutine

  recursive subroutine Aten_singly_list(TA, TAuv, m02, rmax, TAerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TA(:), TAuv(:)
    complex(dp), intent(in) :: m02
    real(dp), intent(out), optional :: TAerr(0:rmax)
    call evaluate(set, 1, rmax, 0, min(size(TA), size(TAuv)), TA, TAuv, none, [m02], momenta=none, errors=TAerr)
  end subroutine

  recursive subroutine Aten_tadpole_list(TA, TAuv, masses2, rmax, TAerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TA(:), TAuv(:)
    complex(dp), intent(in) :: masses2(0:*)
    real(dp), intent(out), optional :: TAerr(0:rmax)
    call evaluate(set, 1, rmax, 0, min(size(TA), size(TAuv)), TA, TAuv, none, masses2, momenta=none, errors=TAerr)
  end subroutine

  recursive subroutine Bten_singly_axes(TB, TBuv, p1vec, p10, m02, m12, rmax, TBerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TB(0:rmax, 0:rmax, 0:rmax, 0:rmax), TBuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p1vec(0:3), p10, m02, m12
    real(dp), intent(out), optional :: TBerr(0:rmax)
    call evaluate(set, 2, rmax, 0, by_axes, TB, TBuv, [p10], [m02, m12], momenta=[p1vec], errors=TBerr)
  end subroutine

  recursive subroutine Bten_arrays_axes(TB, TBuv, MomVec, MomInv, masses2, rmax, TBerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TB(0:rmax, 0:rmax, 0:rmax, 0:rmax), TBuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TBerr(0:rmax)
    call evaluate(set, 2, rmax, 0, by_axes, TB, TBuv, MomInv, masses2, momenta=MomVec, errors=TBerr)
  end subroutine

  recursive subroutine Bten_singly_list(TB, TBuv, p1vec, p10, m02, m12, rmax, TBerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TB(:), TBuv(:)
    complex(dp), intent(in) :: p1vec(0:3), p10, m02, m12
    real(dp), intent(out), optional :: TBerr(0:rmax)
    call evaluate(set, 2, rmax, 0, min(size(TB), size(TBuv)), TB, TBuv, [p10], [m02, m12], momenta=[p1vec], &
        errors=TBerr)
  end subroutine

  recursive subroutine Bten_arrays_list(TB, TBuv, MomVec, MomInv, masses2, rmax, TBerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TB(:), TBuv(:)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TBerr(0:rmax)
    call evaluate(set, 2, rmax, 0, min(size(TB), size(TBuv)), TB, TBuv, MomInv, masses2, momenta=MomVec, &
        errors=TBerr)
  end subroutine

  recursive subroutine Cten_singly_axes(TC, TCuv, p1vec, p2vec, p10, p21, p20, m02, m12, m22, rmax, TCerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TC(0:rmax, 0:rmax, 0:rmax, 0:rmax), TCuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p10, p21, p20, m02, m12, m22
    real(dp), intent(out), optional :: TCerr(0:rmax)
    call evaluate(set, 3, rmax, 0, by_axes, TC, TCuv, [p10, p21, p20], [m02, m12, m22], momenta=[p1vec, p2vec], &
        errors=TCerr)
  end subroutine

  recursive subroutine Cten_arrays_axes(TC, TCuv, MomVec, MomInv, masses2, rmax, TCerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TC(0:rmax, 0:rmax, 0:rmax, 0:rmax), TCuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TCerr(0:rmax)
    call evaluate(set, 3, rmax, 0, by_axes, TC, TCuv, MomInv, masses2, momenta=MomVec, errors=TCerr)
  end subroutine

  recursive subroutine Cten_singly_list(TC, TCuv, p1vec, p2vec, p10, p21, p20, m02, m12, m22, rmax, TCerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TC(:), TCuv(:)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p10, p21, p20, m02, m12, m22
    real(dp), intent(out), optional :: TCerr(0:rmax)
    call evaluate(set, 3, rmax, 0, min(size(TC), size(TCuv)), TC, TCuv, [p10, p21, p20], [m02, m12, m22], &
        momenta=[p1vec, p2vec], errors=TCerr)
  end subroutine

  recursive subroutine Cten_arrays_list(TC, TCuv, MomVec, MomInv, masses2, rmax, TCerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TC(:), TCuv(:)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TCerr(0:rmax)
    call evaluate(set, 3, rmax, 0, min(size(TC), size(TCuv)), TC, TCuv, MomInv, masses2, momenta=MomVec, &
        errors=TCerr)
  end subroutine

  recursive subroutine Dten_singly_axes(TD, TDuv, p1vec, p2vec, p3vec, p10, p21, p32, p30, p20, p31, m02, m12, &
        m22, m32, rmax, TDerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TD(0:rmax, 0:rmax, 0:rmax, 0:rmax), TDuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p10, p21, p32, p30, p20, p31, m02, m12, m22, &
        m32
    real(dp), intent(out), optional :: TDerr(0:rmax)
    call evaluate(set, 4, rmax, 0, by_axes, TD, TDuv, [p10, p21, p32, p30, p20, p31], [m02, m12, m22, m32], &
        momenta=[p1vec, p2vec, p3vec], errors=TDerr)
  end subroutine

  recursive subroutine Dten_arrays_axes(TD, TDuv, MomVec, MomInv, masses2, rmax, TDerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TD(0:rmax, 0:rmax, 0:rmax, 0:rmax), TDuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TDerr(0:rmax)
    call evaluate(set, 4, rmax, 0, by_axes, TD, TDuv, MomInv, masses2, momenta=MomVec, errors=TDerr)
  end subroutine

  recursive subroutine Dten_singly_list(TD, TDuv, p1vec, p2vec, p3vec, p10, p21, p32, p30, p20, p31, m02, m12, &
        m22, m32, rmax, TDerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TD(:), TDuv(:)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p10, p21, p32, p30, p20, p31, m02, m12, m22, &
        m32
    real(dp), intent(out), optional :: TDerr(0:rmax)
    call evaluate(set, 4, rmax, 0, min(size(TD), size(TDuv)), TD, TDuv, [p10, p21, p32, p30, p20, p31], [m02, m12, &
        m22, m32], momenta=[p1vec, p2vec, p3vec], errors=TDerr)
  end subroutine

  recursive subroutine Dten_arrays_list(TD, TDuv, MomVec, MomInv, masses2, rmax, TDerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TD(:), TDuv(:)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TDerr(0:rmax)
    call evaluate(set, 4, rmax, 0, min(size(TD), size(TDuv)), TD, TDuv, MomInv, masses2, momenta=MomVec, &
        errors=TDerr)
  end subroutine

  recursive subroutine Eten_singly_axes(TE, TEuv, p1vec, p2vec, p3vec, p4vec, p10, p21, p32, p43, p40, p20, p31, &
        p42, p30, p41, m02, m12, m22, m32, m42, rmax, TEerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TE(0:rmax, 0:rmax, 0:rmax, 0:rmax), TEuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p4vec(0:3), p10, p21, p32, p43, p40, p20, p31, &
        p42, p30, p41, m02, m12, m22, m32, m42
    real(dp), intent(out), optional :: TEerr(0:rmax)
    call evaluate(set, 5, rmax, 0, by_axes, TE, TEuv, [p10, p21, p32, p43, p40, p20, p31, p42, p30, p41], [m02, &
        m12, m22, m32, m42], momenta=[p1vec, p2vec, p3vec, p4vec], errors=TEerr)
  end subroutine

  recursive subroutine Eten_arrays_axes(TE, TEuv, MomVec, MomInv, masses2, rmax, TEerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TE(0:rmax, 0:rmax, 0:rmax, 0:rmax), TEuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TEerr(0:rmax)
    call evaluate(set, 5, rmax, 0, by_axes, TE, TEuv, MomInv, masses2, momenta=MomVec, errors=TEerr)
  end subroutine

  recursive subroutine Eten_singly_list(TE, TEuv, p1vec, p2vec, p3vec, p4vec, p10, p21, p32, p43, p40, p20, p31, &
        p42, p30, p41, m02, m12, m22, m32, m42, rmax, TEerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TE(:), TEuv(:)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p4vec(0:3), p10, p21, p32, p43, p40, p20, p31, &
        p42, p30, p41, m02, m12, m22, m32, m42
    real(dp), intent(out), optional :: TEerr(0:rmax)
    call evaluate(set, 5, rmax, 0, min(size(TE), size(TEuv)), TE, TEuv, [p10, p21, p32, p43, p40, p20, p31, p42, &
        p30, p41], [m02, m12, m22, m32, m42], momenta=[p1vec, p2vec, p3vec, p4vec], errors=TEerr)
  end subroutine

  recursive subroutine Eten_arrays_list(TE, TEuv, MomVec, MomInv, masses2, rmax, TEerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TE(:), TEuv(:)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TEerr(0:rmax)
    call evaluate(set, 5, rmax, 0, min(size(TE), size(TEuv)), TE, TEuv, MomInv, masses2, momenta=MomVec, &
        errors=TEerr)
  end subroutine

  recursive subroutine Ften_singly_axes(TF, TFuv, p1vec, p2vec, p3vec, p4vec, p5vec, p10, p21, p32, p43, p54, p50, &
        p20, p31, p42, p53, p40, p51, p30, p41, p52, m02, m12, m22, m32, m42, m52, rmax, TFerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TF(0:rmax, 0:rmax, 0:rmax, 0:rmax), TFuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p4vec(0:3), p5vec(0:3), p10, p21, p32, p43, &
        p54, p50, p20, p31, p42, p53, p40, p51, p30, p41, p52, m02, m12, m22, m32, m42, m52
    real(dp), intent(out), optional :: TFerr(0:rmax)
    call evaluate(set, 6, rmax, 0, by_axes, TF, TFuv, [p10, p21, p32, p43, p54, p50, p20, p31, p42, p53, p40, p51, &
        p30, p41, p52], [m02, m12, m22, m32, m42, m52], momenta=[p1vec, p2vec, p3vec, p4vec, p5vec], errors=TFerr)
  end subroutine

  recursive subroutine Ften_arrays_axes(TF, TFuv, MomVec, MomInv, masses2, rmax, TFerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TF(0:rmax, 0:rmax, 0:rmax, 0:rmax), TFuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TFerr(0:rmax)
    call evaluate(set, 6, rmax, 0, by_axes, TF, TFuv, MomInv, masses2, momenta=MomVec, errors=TFerr)
  end subroutine

  recursive subroutine Ften_singly_list(TF, TFuv, p1vec, p2vec, p3vec, p4vec, p5vec, p10, p21, p32, p43, p54, p50, &
        p20, p31, p42, p53, p40, p51, p30, p41, p52, m02, m12, m22, m32, m42, m52, rmax, TFerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TF(:), TFuv(:)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p4vec(0:3), p5vec(0:3), p10, p21, p32, p43, &
        p54, p50, p20, p31, p42, p53, p40, p51, p30, p41, p52, m02, m12, m22, m32, m42, m52
    real(dp), intent(out), optional :: TFerr(0:rmax)
    call evaluate(set, 6, rmax, 0, min(size(TF), size(TFuv)), TF, TFuv, [p10, p21, p32, p43, p54, p50, p20, p31, &
        p42, p53, p40, p51, p30, p41, p52], [m02, m12, m22, m32, m42, m52], momenta=[p1vec, p2vec, p3vec, p4vec, &
        p5vec], errors=TFerr)
  end subroutine

  recursive subroutine Ften_arrays_list(TF, TFuv, MomVec, MomInv, masses2, rmax, TFerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TF(:), TFuv(:)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TFerr(0:rmax)
    call evaluate(set, 6, rmax, 0, min(size(TF), size(TFuv)), TF, TFuv, MomInv, masses2, momenta=MomVec, &
        errors=TFerr)
  end subroutine

  recursive subroutine Gten_singly_axes(TG, TGuv, p1vec, p2vec, p3vec, p4vec, p5vec, p6vec, p10, p21, p32, p43, &
        p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, p30, p41, p52, p63, p40, p51, p62, m02, m12, m22, m32, &
        m42, m52, m62, rmax, TGerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TG(0:rmax, 0:rmax, 0:rmax, 0:rmax), TGuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p4vec(0:3), p5vec(0:3), p6vec(0:3), p10, p21, &
        p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, p30, p41, p52, p63, p40, p51, p62, m02, m12, &
        m22, m32, m42, m52, m62
    real(dp), intent(out), optional :: TGerr(0:rmax)
    call evaluate(set, 7, rmax, 0, by_axes, TG, TGuv, [p10, p21, p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, &
        p50, p61, p30, p41, p52, p63, p40, p51, p62], [m02, m12, m22, m32, m42, m52, m62], momenta=[p1vec, p2vec, &
        p3vec, p4vec, p5vec, p6vec], errors=TGerr)
  end subroutine

  recursive subroutine Gten_arrays_axes(TG, TGuv, MomVec, MomInv, masses2, rmax, TGerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TG(0:rmax, 0:rmax, 0:rmax, 0:rmax), TGuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TGerr(0:rmax)
    call evaluate(set, 7, rmax, 0, by_axes, TG, TGuv, MomInv, masses2, momenta=MomVec, errors=TGerr)
  end subroutine

  recursive subroutine Gten_singly_list(TG, TGuv, p1vec, p2vec, p3vec, p4vec, p5vec, p6vec, p10, p21, p32, p43, &
        p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, p30, p41, p52, p63, p40, p51, p62, m02, m12, m22, m32, &
        m42, m52, m62, rmax, TGerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TG(:), TGuv(:)
    complex(dp), intent(in) :: p1vec(0:3), p2vec(0:3), p3vec(0:3), p4vec(0:3), p5vec(0:3), p6vec(0:3), p10, p21, &
        p32, p43, p54, p65, p60, p20, p31, p42, p53, p64, p50, p61, p30, p41, p52, p63, p40, p51, p62, m02, m12, &
        m22, m32, m42, m52, m62
    real(dp), intent(out), optional :: TGerr(0:rmax)
    call evaluate(set, 7, rmax, 0, min(size(TG), size(TGuv)), TG, TGuv, [p10, p21, p32, p43, p54, p65, p60, p20, &
        p31, p42, p53, p64, p50, p61, p30, p41, p52, p63, p40, p51, p62], [m02, m12, m22, m32, m42, m52, m62], &
        momenta=[p1vec, p2vec, p3vec, p4vec, p5vec, p6vec], errors=TGerr)
  end subroutine

  recursive subroutine Gten_arrays_list(TG, TGuv, MomVec, MomInv, masses2, rmax, TGerr)
    integer, intent(in) :: rmax
    complex(dp), intent(out) :: TG(:), TGuv(:)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TGerr(0:rmax)
    call evaluate(set, 7, rmax, 0, min(size(TG), size(TGuv)), TG, TGuv, MomInv, masses2, momenta=MomVec, &
        errors=TGerr)
  end subroutine

  recursive subroutine TN_arrays_list(TN, TNuv, MomInv, masses2, N, rmax, TNerr, id_in, TNerr2)
    integer, intent(in) :: N, rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: TN(:), TNuv(:)
    complex(dp), intent(in) :: MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TNerr(0:rmax), TNerr2(0:rmax)
    call evaluate(set, N, rmax, 0, min(size(TN), size(TNuv)), TN, TNuv, MomInv, masses2, errors=TNerr, &
        errors_with_pair=TNerr2)
  end subroutine

  recursive subroutine TNten_arrays_axes(TN, TNuv, MomVec, MomInv, masses2, N, rmax, TNerr)
    integer, intent(in) :: N, rmax
    complex(dp), intent(out) :: TN(0:rmax, 0:rmax, 0:rmax, 0:rmax), TNuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TNerr(0:rmax)
    call evaluate(set, N, rmax, 0, by_axes, TN, TNuv, MomInv, masses2, momenta=MomVec, errors=TNerr)
  end subroutine

  recursive subroutine TNten_arrays_list(TN, TNuv, MomVec, MomInv, masses2, N, rmax, TNerr)
    integer, intent(in) :: N, rmax
    complex(dp), intent(out) :: TN(:), TNuv(:)
    complex(dp), intent(in) :: MomVec(0:3, *), MomInv(*), masses2(0:*)
    real(dp), intent(out), optional :: TNerr(0:rmax)
    call evaluate(set, N, rmax, 0, min(size(TN), size(TNuv)), TN, TNuv, MomInv, masses2, momenta=MomVec, &
        errors=TNerr)
  end subroutine

  recursive subroutine TN_tadpole_list(A, Auv, masses2, N, rmax, Aerr, id_in)
    integer, intent(in) :: N, rmax
    integer, intent(in), optional :: id_in
    complex(dp), intent(out) :: A(:), Auv(:)
    complex(dp), intent(in) :: masses2(0:*)
    real(dp), intent(out), optional :: Aerr(0:rmax)
    call evaluate(set, merge(1, 0, N == 1), rmax, 0, min(size(A), size(Auv)), A, Auv, none, masses2, errors=Aerr)
  end subroutine

  recursive subroutine TNten_tadpole_axes(TA, TAuv, masses2, N, rmax, TAerr)
    integer, intent(in) :: N, rmax
    complex(dp), intent(out) :: TA(0:rmax, 0:rmax, 0:rmax, 0:rmax), TAuv(0:rmax, 0:rmax, 0:rmax, 0:rmax)
    complex(dp), intent(in) :: masses2(0:*)
    real(dp), intent(out), optional :: TAerr(0:rmax)
    call evaluate(set, merge(1, 0, N == 1), rmax, 0, by_axes, TA, TAuv, none, masses2, momenta=none, errors=TAerr)
  end subroutine

  recursive subroutine TNten_tadpole_list(TA, TAuv, masses2, N, rmax, TAerr)
    integer, intent(in) :: N, rmax
    complex(dp), intent(out) :: TA(:), TAuv(:)
    complex(dp), intent(in) :: masses2(0:*)
    real(dp), intent(out), optional :: TAerr(0:rmax)
    call evaluate(set, merge(1, 0, N == 1), rmax, 0, min(size(TA), size(TAuv)), TA, TAuv, none, masses2, &
        momenta=none, errors=TAerr)
  end subroutine

end module
